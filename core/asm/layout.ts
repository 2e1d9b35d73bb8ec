// The first pass: gives every statement its address and every name its value.
import type { Core } from '../isa/instruction.ts';
import { hex } from '../text/hex.ts';
import { formFault, type Forms, formsOf, namesMeant } from './form.ts';
import { DEFAULT_REGISTERS, defaultRegister, type NameKind, Names, type RegisterNames } from './names.ts';
import { addressRange, BYTE } from './numbers.ts';
import { OperandReader } from './operands.ts';
import type { Problems } from './problems.ts';
import { placeOf, type Statement, type Token } from './statement.ts';

/** A well-formed statement that makes a word. */
export interface Placed {
  statement: Statement;
  mnemonic: Token;
  address: number;
  registers: RegisterNames;
}

export interface Layout {
  placed: Placed[];
  names: Names;
}

export function layOut(statements: readonly Statement[], core: Core, problems: Problems): Layout {
  const pass = new LayoutPass(core, problems);
  for (const statement of statements) pass.take(statement);
  return { placed: pass.placed, names: pass.names };
}

class LayoutPass {
  readonly placed: Placed[] = [];
  readonly names: Names;
  private readonly forms: Forms;
  private address = 0;
  private registers = DEFAULT_REGISTERS;

  constructor(
    private readonly core: Core,
    private readonly problems: Problems,
  ) {
    this.names = new Names(core);
    this.forms = formsOf(core);
  }

  take(statement: Statement): void {
    const { label, mnemonic } = statement;
    const fault = mnemonic && formFault(statement, mnemonic, this.forms);
    const name = fault ? undefined : mnemonic?.text.toUpperCase();
    const [first, second] = statement.operands;

    // A label on an ADDRESS line marks the new address.
    if (name === 'ADDRESS' && first) this.moveTo(statement, first);
    if (label) this.define(statement, label, 'label', this.address);
    if (!mnemonic) return;

    if (fault) {
      const { token, ...rest } = fault;
      this.problems.error(statement, token, rest);
      for (const meant of namesMeant(statement, mnemonic, this.forms)) this.names.excuse(meant);
    } else if (name === 'CONSTANT' && first && second) {
      this.define(statement, first, 'constant', this.reader(statement).literal(second, BYTE));
    } else if (name === 'NAMEREG' && first && second) {
      this.rename(statement, first, second);
    } else if (name !== 'ADDRESS') {
      this.place(statement, mnemonic);
    }
  }

  private reader(statement: Statement): OperandReader {
    return new OperandReader(statement, this.registers, this.names, this.problems);
  }

  /** False if the name or its value is faulty. */
  private define(statement: Statement, token: Token, kind: NameKind, value: number | undefined): boolean {
    const name = token.text;
    const fault = this.names.faultIn(kind, name, this.registers);
    if (fault) this.problems.error(statement, token, fault);
    if (fault || value === undefined) {
      this.names.excuse(name);
      return false;
    }
    this.names.define({ name, kind, value, place: placeOf(statement, token) });
    // The overflow is the one error; jumps to what lies beyond it are not more.
    if (kind === 'label' && value > this.core.words) this.names.excuse(name);
    return true;
  }

  private rename(statement: Statement, from: Token, to: Token): void {
    const number = this.reader(statement).register(from);
    if (number !== undefined && defaultRegister(to.text) === number) {
      const name = `s${hex(number, 1)}`;
      this.names.define({ name, kind: 'register', value: number, place: placeOf(statement, to) });
      this.registers = this.registers.with(number, name);
    } else if (this.define(statement, to, 'register', number) && number !== undefined) {
      this.registers = this.registers.with(number, to.text);
    }
  }

  private moveTo(statement: Statement, token: Token): void {
    const target = this.reader(statement).literal(token, addressRange(this.core));
    const overflowed = this.address > this.core.words;
    if (target !== undefined && target < this.address && !overflowed)
      this.problems.error(statement, token, {
        message: `ADDRESS cannot go back to ${hex(target, 3)}: the next free address is ${hex(this.address, 3)}`,
        hint: 'put the sections in rising order, or shorten the code above',
      });
    // Going on from the faulty address, or from 0 without one, keeps the lines below free of its blame.
    this.address = target ?? 0;
  }

  private place(statement: Statement, mnemonic: Token): void {
    const { address, registers, core } = this;
    if (address === core.words) {
      this.problems.error(statement, mnemonic, {
        message: `the program does not fit: this instruction would be at ${hex(address, 3)}`,
        hint: `the last address is ${hex(core.words - 1, 3)}; shorten the code or lower the ADDRESS above it`,
      });
      for (const { kind, name, value } of this.names.symbols)
        if (kind === 'label' && value === address) this.names.excuse(name);
    }
    this.placed.push({ statement, mnemonic, address, registers });
    this.address += 1;
  }
}
