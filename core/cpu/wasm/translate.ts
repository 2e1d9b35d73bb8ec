// From a decoded program to a WebAssembly module. Only numbers from the instruction words go into it.
import { CORES } from '../../isa/index.ts';
import { Operation } from '../../isa/instruction.ts';
import { type Access, type Chip, CONSTANT_PORTS } from '../chip.ts';
import { ALWAYS, decodeAll, type Decoded, outputConstant } from '../decode.ts';
import { Cell, ENTRY_BANK_SHIFT, ENTRY_FLAGS_SHIFT, LAYOUT, UNKNOWN } from '../layout.ts';
import { DataPath } from './data-path.ts';
import { CALLOUTS, Local, moduleAround, STOP } from './module.ts';
import { Paths } from './paths.ts';
import { type Grain, isSkip, plan, type Stretch, waysIn } from './plan.ts';
import { ticksBody } from './ticks.ts';
import { Load, Op, Store, Writer } from './writer.ts';

class Translator {
  readonly out = new Writer();
  private readonly data: DataPath;
  private readonly paths = new Paths(this.out);
  private readonly guardsStack: boolean;
  /** The instruction in hand, and how many slots of its block are paid for beyond it. */
  private address = 0;
  private unspent = 0;

  constructor(
    chip: Chip,
    private readonly code: readonly Decoded[],
    private readonly empty: Decoded,
  ) {
    this.data = new DataPath(this.out, chip);
    this.guardsStack = CORES[chip.core].guardsStack;
  }

  write(program: Stretch): void {
    const { out, data } = this;
    data.loadLocals();
    this.paths.lay(program, (block) => {
      this.block(block);
    });
    data.storeLocals();
    out.get(Local.Left);
  }

  private block({ start, end }: Stretch): void {
    const { out, code, empty } = this;
    out.number(start).set(Local.Pc);
    out
      .get(Local.Left)
      .with(Op.Less, end - start)
      .branchIf(this.paths.exit);
    out
      .get(Local.Left)
      .with(Op.Subtract, end - start)
      .set(Local.Left);
    this.data.forgetCopies();
    // An empty word straight after another adds nothing.
    let previous: Decoded | undefined;
    for (let address = start; address < end; address++) {
      this.address = address;
      this.unspent = end - address - 1;
      const instruction = code[address]!;
      if (isSkip(code, address) && instruction.target <= end) {
        this.skip(instruction, code.slice(address + 1, instruction.target));
        address = instruction.target - 1;
      } else if (instruction !== empty || previous !== empty) {
        this.instruction(instruction);
      }
      previous = instruction;
    }
  }

  private skip(jump: Decoded, skipped: readonly Decoded[]): void {
    const { out, data } = this;
    data.condition(jump);
    out.with(Op.NotEqual, 0).with(Op.Subtract, 1).tee(Local.Mask);
    out.with(Op.Xor, -1).with(Op.And, skipped.length).get(Local.Left).op(Op.Add).set(Local.Left);
    for (const instruction of skipped) data.calculate(instruction, true);
  }

  private instruction(instruction: Decoded): void {
    const { out, data } = this;
    switch (instruction.operation) {
      case Operation.Input:
        this.input(instruction);
        break;
      case Operation.Output:
        this.output('write', instruction, () => data.register(instruction.x));
        break;
      case Operation.OutputConstant:
        this.output('writeK', instruction, () => out.number(outputConstant(instruction)));
        break;
      case Operation.Fetch:
        data.fetch(instruction);
        break;
      case Operation.Store:
        data.store(instruction);
        break;
      case Operation.Star:
        data.star(instruction);
        break;
      case Operation.SelectBank:
        out.number(instruction.constant & 1);
        data.selectBank();
        break;
      case Operation.SetInterruptEnable:
        this.setInterruptEnable(instruction, () => {
          this.leaveAfter();
        });
        break;
      case Operation.Jump:
      case Operation.Call:
      case Operation.Return:
      case Operation.ReturnFromInterrupt:
        this.flow(instruction);
        break;
      default:
        data.calculate(instruction);
    }
  }

  private refund(slots: number): void {
    if (slots > 0) this.out.get(Local.Left).with(Op.Add, slots).set(Local.Left);
  }

  /** Hands the instruction to the interpreter. */
  private leaveBefore(): void {
    this.refund(this.unspent + 1);
    this.out.number(this.address).set(Local.Pc).branch(this.paths.exit);
  }

  private leaveAfter(): void {
    this.refund(this.unspent);
    this.out
      .number((this.address + 1) % this.code.length)
      .set(Local.Pc)
      .branch(this.paths.exit);
  }

  /** Leaves what is known of the port. */
  private known(access: Access, instruction: Decoded): Writer {
    return this.port(access, instruction).with(Op.ShiftLeft, 1).access(Load.SignedHalf, LAYOUT[access]);
  }

  private port(access: Access, instruction: Decoded): Writer {
    this.data.operand(instruction);
    return access === 'writeK' ? this.out.with(Op.And, CONSTANT_PORTS - 1) : this.out;
  }

  private callOut(access: Access, instruction: Decoded, value: () => void): Writer {
    this.port(access, instruction);
    value();
    return this.out
      .number(this.address)
      .get(Local.Left)
      .with(Op.Add, this.unspent)
      .call(CALLOUTS.indexOf(access));
  }

  private input(instruction: Decoded): void {
    const { out, data } = this;
    this.known('read', instruction).tee(Local.Scratch).with(Op.Equal, UNKNOWN);
    data.cell(Cell.Guard).get(Local.Left).with(Op.Add, this.unspent).op(Op.Greater).op(Op.Or);
    out.when(() => {
      this.callOut('read', instruction, () => out.number(0))
        .tee(Local.Scratch)
        .with(Op.And, STOP);
      out.when(() => {
        out
          .number(0)
          .get(Local.Scratch)
          .with(Op.And, 0xff)
          .access(Store.Word, LAYOUT.registers + 4 * instruction.x);
        this.leaveAfter();
      });
    });
    out.get(Local.Scratch);
    data.setRegister(instruction.x);
  }

  private output(access: Access, instruction: Decoded, value: () => void): void {
    this.known(access, instruction);
    value();
    this.out.op(Op.NotEqual).when(() => {
      this.callOut(access, instruction, value).when(() => {
        this.leaveAfter();
      });
    });
  }

  private setInterruptEnable({ constant }: Decoded, leave: () => void): void {
    this.data.setCell(Cell.InterruptsEnabled, () => this.out.number(constant & 1));
    if (constant & 1) this.data.cell(Cell.StopOnEnable).when(leave);
  }

  private flow(instruction: Decoded): void {
    if (instruction.takenWhen === ALWAYS) this.take(instruction);
    // No assembler writes this one.
    else if (instruction.operation === Operation.ReturnFromInterrupt) this.leaveBefore();
    else {
      this.data.condition(instruction);
      this.out.when(() => {
        this.take(instruction);
      });
    }
  }

  private take(instruction: Decoded): void {
    const { out, data, paths } = this;
    const { operation, addressOffset } = instruction;
    const lastAddress = this.code.length - 1;
    if (operation !== Operation.Jump)
      data.moveStack(
        operation === Operation.Call ? 1 : -1,
        () => out.number(this.address),
        () => {
          this.leaveBefore();
        },
      );
    this.refund(this.unspent);
    if (instruction.indirect) {
      data.register(instruction.x).with(Op.ShiftLeft, 8);
      data.operand(instruction).op(Op.Or).with(Op.And, lastAddress).set(Local.Pc);
    } else if (operation === Operation.Jump || operation === Operation.Call) {
      paths.goTo(instruction.target);
      return;
    } else {
      this.topEntry().with(Op.Add, addressOffset).with(Op.And, lastAddress).set(Local.Pc);
      if (operation === Operation.ReturnFromInterrupt) this.resume(instruction);
      else if (instruction.writesRegister) {
        out.number(instruction.constant);
        data.setRegister(instruction.x);
      }
    }
    paths.goToComputed();
  }

  private topEntry(): Writer {
    return this.out.get(Local.Sp).access(Load.Half, LAYOUT.stack);
  }

  private resume(instruction: Decoded): void {
    const { data } = this;
    if (this.guardsStack) {
      this.topEntry().with(Op.ShiftRight, ENTRY_BANK_SHIFT);
      data.selectBank();
      this.topEntry().with(Op.ShiftRight, ENTRY_FLAGS_SHIFT);
    } else data.cell(Cell.SavedFlags);
    data.setFlags();
    this.setInterruptEnable(instruction, () => this.out.branch(this.paths.exit));
  }
}

export interface Translation {
  /** A module whose `run(slots)` executes whole blocks for up to that many slots, and returns how many are left. */
  bytes: Uint8Array;
  waysIn: Uint16Array;
}

export function translate(chip: Chip, words: readonly number[], grain: Grain): Translation {
  const [empty, ...code] = decodeAll(CORES[chip.core], [0, ...words]) as [Decoded, ...Decoded[]];
  const program = plan(code, empty, [chip.interruptVector], grain);
  const translator = new Translator(chip, code, empty);
  translator.write(program);
  return {
    bytes: moduleAround({
      run: translator.out.bytes,
      ticks: grain === 'slots' ? ticksBody(chip, code) : undefined,
    }),
    waysIn: waysIn(code, program),
  };
}
