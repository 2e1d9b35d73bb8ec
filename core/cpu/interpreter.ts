import { type Core, Operation } from '../isa/instruction.ts';
import { type CpuState, STACK_ENTRIES } from './cpu-state.ts';
import { decode, type Decoded } from './decode.ts';

/** The processor's ports. `slot` is the first cycle of the instruction, and `address` its place. */
export interface Bus {
  read(port: number, slot: number, address: number): number;
  write(port: number, value: number, slot: number, address: number): void;
}

const STACK_MASK = STACK_ENTRIES - 1;

/** The result in bits 7:0 and the new carry in bit 8. */
function calculate(instruction: Decoded, a: number, b: number, carry: number): number {
  const carryIn = instruction.usesCarry ? carry : 0;
  switch (instruction.operation) {
    case Operation.And:
      return a & b;
    case Operation.Or:
      return a | b;
    case Operation.Xor:
      return a ^ b;
    case Operation.Test: {
      const nibble = ((a & b) ^ ((a & b) >> 4)) & 15;
      // 0x6996 holds the parity of each nibble.
      return (a & b) | ((((0x6996 >> nibble) & 1) ^ carryIn) << 8);
    }
    case Operation.Add:
      return a + b + carryIn;
    case Operation.Subtract:
      return (a - b - carryIn) & 0x1ff;
    case Operation.Shift: {
      const source = (b >> 1) & 3;
      const bit = source === 0 ? carry : source === 1 ? a >> 7 : (source === 2 ? a : b) & 1;
      return b & 8 ? (a >> 1) | (bit << 7) | ((a & 1) << 8) : (a << 1) | bit;
    }
    default:
      return b;
  }
}

/** Executes one slot at a time, as plainly as can be. It is the reference for what the chip does. */
export class Interpreter {
  private readonly code: Decoded[];
  private readonly lastAddress: number;

  constructor(
    core: Core,
    words: readonly number[],
    private readonly state: CpuState,
    private readonly bus: Bus,
  ) {
    this.code = words.map((word) => decode(core, word));
    this.lastAddress = core.words - 1;
  }

  /** Executes the instruction at the program counter. */
  step(): void {
    const { state } = this;
    const { pc, time, registers } = state;
    const instruction = this.code[pc]!;
    const a = registers[instruction.x]!;
    const b = instruction.y < 0 ? instruction.constant : registers[instruction.y]!;
    // The chip does this in every slot, which shows after the stack has wrapped.
    state.stack[state.sp] = pc;
    state.pc = (pc + 1) & this.lastAddress;
    state.time = time + 2;

    switch (instruction.operation) {
      case Operation.Input:
        registers[instruction.x] = this.bus.read(b, time, pc);
        break;
      case Operation.Output:
        this.bus.write(b, a, time, pc);
        break;
      case Operation.Fetch:
        registers[instruction.x] = state.scratchpad[b & (state.scratchpad.length - 1)]!;
        break;
      case Operation.Store:
        state.scratchpad[b & (state.scratchpad.length - 1)] = a;
        break;
      case Operation.Jump:
        if (this.isTaken(instruction)) state.pc = instruction.target;
        break;
      case Operation.Call:
        if (this.isTaken(instruction)) this.push(instruction.target);
        break;
      case Operation.Return:
        if (this.isTaken(instruction)) this.pop(instruction);
        break;
      case Operation.ReturnFromInterrupt:
        if (this.isTaken(instruction)) this.pop(instruction);
        state.carry = state.savedFlags >> 1;
        state.zero = state.savedFlags & 1;
        state.interruptsEnabled = b & 1;
        break;
      case Operation.SetInterruptEnable:
        state.interruptsEnabled = b & 1;
        break;
      default: {
        const result = calculate(instruction, a, b, state.carry);
        if (instruction.writesRegister) registers[instruction.x] = result;
        if (instruction.setsFlags) this.setFlags(instruction, result);
      }
    }
  }

  /** Spends the slot on entering the interrupt handler. */
  interrupt(): void {
    const { state } = this;
    const instruction = this.code[state.pc]!;
    state.stack[state.sp] = state.pc;
    state.savedFlags = state.carry * 2 + state.zero;
    // The pre-empted instruction writes nothing, but its flags reach the handler.
    if (instruction.setsFlags) {
      const b = instruction.y < 0 ? instruction.constant : state.registers[instruction.y]!;
      this.setFlags(instruction, calculate(instruction, state.registers[instruction.x]!, b, state.carry));
    }
    state.interruptsEnabled = 0;
    state.time += 2;
    this.push(this.lastAddress);
  }

  private isTaken({ takenWhen }: Decoded): boolean {
    return ((takenWhen >> (this.state.carry * 2 + this.state.zero)) & 1) === 1;
  }

  private setFlags({ clearsCarry }: Decoded, result: number): void {
    this.state.carry = clearsCarry ? 0 : result >> 8;
    this.state.zero = (result & 0xff) === 0 ? 1 : 0;
  }

  private push(target: number): void {
    this.state.sp = (this.state.sp + 1) & STACK_MASK;
    this.state.pc = target;
  }

  private pop({ addressOffset }: Decoded): void {
    const { state } = this;
    state.sp = (state.sp - 1) & STACK_MASK;
    state.pc = (state.stack[state.sp]! + addressOffset) & this.lastAddress;
  }
}
