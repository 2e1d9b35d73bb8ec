import type { Field } from '../../isa/instruction.ts';
import type { OperandReader } from '../layout.ts';
import type { Names } from '../names.ts';
import { BYTE, type Range } from '../numbers.ts';
import { type Problems, quote } from '../problems.ts';
import { bracketed, type Statement, type Token } from '../statement.ts';
import { readPblazideNumber } from './expression.ts';
import type { Symbols } from './symbols.ts';

/** The operands of pBlazIDE source. */
export class PblazideOperands implements OperandReader {
  constructor(
    private readonly statement: Statement,
    private readonly symbols: Symbols,
    private readonly names: Names,
    private readonly problems: Problems,
  ) {}

  fieldsFor(token: Token): Field[] {
    const inner = bracketed(token);
    if (inner?.text.includes(',')) return ['(sX, sY)'];
    if (inner && this.meansRegister(inner.text)) return ['(sY)'];
    return this.meansRegister(token.text)
      ? ['sX', 'sY', '(sY)', 'aaa']
      : ['sX', 'kk', 'pp', 'ss', 'aaa', 'cc', 'p'];
  }

  meansRegister(text: string): boolean {
    return this.symbols.register(text) !== undefined;
  }

  meansValue(text: string): boolean {
    return readPblazideNumber(text) !== undefined || (this.symbols.has(text) && !this.meansRegister(text));
  }

  register(token: Token): number | undefined {
    const { text } = token;
    const number = this.symbols.register(text);
    if (number !== undefined || this.names.isExcused(text)) return number;
    const rule = 'a register is s0 to sF, or a name given to one by EQU';
    const fault = /^s[01][\da-f]$/i.test(text)
      ? { message: `${quote(text)} is a register of PicoBlaze II, which BlazeLab does not run`, hint: rule }
      : this.meansValue(text)
        ? { message: `${quote(text)} is a value, not a register`, hint: rule }
        : this.symbols.unknown(text, 'register', rule);
    this.problems.error(this.statement, token, fault);
    return undefined;
  }

  pointer(token: Token): number | undefined {
    return this.register(token);
  }

  literal(token: Token, range: Range): number | undefined {
    const value = this.symbols.evaluate(this.statement, token);
    if (Number.isNaN(value)) return undefined;
    // -1 and ~mask are bytes in two's complement.
    if (value <= range.largest && value >= (range === BYTE ? -256 : 0)) return value & range.largest;
    this.problems.error(this.statement, token, {
      message: `${quote(token.text)}${token.text === String(value) ? '' : ` is ${value}, which`} is not ${range.noun}`,
      hint: `${range.noun} is 0 to ${range.largest}`,
    });
    return undefined;
  }

  value(token: Token, _kind: unknown, range: Range): number | undefined {
    return this.literal(token, range);
  }
}
