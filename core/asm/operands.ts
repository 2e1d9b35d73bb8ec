import { hex } from '../text/hex.ts';
import { nearest } from '../text/suggest.ts';
import { defaultRegister, isName, type Names, registerCalled, type RegisterNames } from './names.ts';
import { describeRange, isHex, numberFault, type Range, readNumber } from './numbers.ts';
import { type Fault, type Problems, quote } from './problems.ts';
import type { Statement, Token } from './statement.ts';

/** Gives the operands of one statement their values. A faulty operand is reported and has none. */
export class OperandReader {
  constructor(
    private readonly statement: Statement,
    private readonly registers: RegisterNames,
    private readonly names: Names,
    private readonly problems: Problems,
  ) {}

  /** Whether the word is, was or will be a register's name. */
  meansRegister(text: string): boolean {
    return defaultRegister(text) !== undefined || this.names.find('register', text) !== undefined;
  }

  meansValue(text: string): boolean {
    return isHex(text) || (this.names.find('constant', text) ?? this.names.find('label', text)) !== undefined;
  }

  register(token: Token): number | undefined {
    return registerCalled(token.text, this.registers) ?? this.refuse(token, this.registerFault(token.text));
  }

  /** The register inside brackets. */
  pointer(token: Token): number | undefined {
    const { text } = token;
    if (!this.meansValue(text) || this.meansRegister(text)) return this.register(token);
    return this.refuse(token, {
      message: 'only a register can stand in brackets',
      hint: `for a fixed address write ${quote(text)} without them`,
    });
  }

  literal(token: Token, range: Range): number | undefined {
    const value = readNumber(token.text, range);
    if (value === undefined) this.problems.error(this.statement, token, numberFault(token.text, range));
    return value;
  }

  /** A word is a name before it is a number: a constant may be called `c` or `0001`. */
  value(token: Token, kind: 'label' | 'constant', range: Range): number | undefined {
    const { text } = token;
    const symbol = this.names.find(kind, text);
    if (symbol) {
      if (symbol.value <= range.largest) return symbol.value;
      return this.refuse(token, {
        message: `${quote(text)} is ${hex(symbol.value, range.digits)}, which is not ${range.noun}`,
        hint: describeRange(range),
      });
    }
    const value = readNumber(text, range);
    if (value === undefined) return this.refuse(token, this.valueFault(text, kind, range));
    if (kind === 'label' && /^\D/.test(text) && !this.names.isExcused(text))
      this.problems.warning(this.statement, token, {
        message: `there is no label ${quote(text)}, so it is read as an address`,
        hint: `write ${hex(value, range.digits)} if that is what you mean`,
      });
    return value;
  }

  /** Reports the fault, and stands in for the number that could not be read. */
  private refuse(token: Token, fault: Fault): number | undefined {
    if (!this.names.isExcused(token.text)) this.problems.error(this.statement, token, fault);
    return undefined;
  }

  private registerFault(text: string): Fault {
    const named = this.names.find('register', text);
    if (named && named.place.line > this.statement.line)
      return {
        message: `${quote(text)} does not name a register yet`,
        hint: `NAMEREG acts from its own line downward; move line ${named.place.line} above this one`,
      };
    const number = defaultRegister(text) ?? named?.value;
    if (number !== undefined)
      return {
        message: `register ${quote(text)} has been renamed`,
        hint: `after NAMEREG only the new name works: write "${this.registers[number]!}"`,
      };
    const rule = 'a register is s0 to sF, or a name given by NAMEREG';
    if (this.names.find('constant', text))
      return { message: `${quote(text)} is a constant, not a register`, hint: rule };
    const given = this.registers.filter((name) => defaultRegister(name) === undefined);
    return { message: `unknown register ${quote(text)}`, hint: nearMiss(text, given) ?? rule };
  }

  private valueFault(text: string, kind: 'label' | 'constant', range: Range): Fault {
    const remedy =
      kind === 'label'
        ? `put ${quote(`${text}:`)} before the instruction to go to`
        : `define it with ${quote(`CONSTANT ${text}, kk`)}`;
    const other = this.names.find(kind === 'label' ? 'constant' : 'label', text)?.kind;
    if (other || this.meansRegister(text))
      return {
        message: `${quote(text)} is a ${other ?? 'register'}, not a ${kind}`,
        hint: `write a ${kind} or a number; ${describeRange(range)}`,
      };

    const candidates = [...this.names.all(kind), ...(kind === 'constant' ? this.registers : [])];
    const near = nearMiss(text, candidates);
    const numeric = /^\d/.test(text) || (kind === 'constant' && isHex(text) && text.length <= range.digits);
    if (numeric || !isName(text)) return numberFault(text, range);
    return { message: `unknown ${kind} ${quote(text)}`, hint: near ?? remedy };
  }
}

function nearMiss(text: string, known: readonly string[]): string | undefined {
  const near = nearest(text, known);
  if (near === undefined) return undefined;
  return `did you mean "${near}"?${near.toLowerCase() === text.toLowerCase() ? ' Names keep their case' : ''}`;
}
