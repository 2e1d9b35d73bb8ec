// A line of source in the vendor's spelling: upper-case mnemonics and hex, registers like sA.
import { type Field, isField } from '../../isa/instruction.ts';
import { hex } from '../../text/hex.ts';
import type { Emitted, Line } from '../layout.ts';
import { defaultRegister } from '../names.ts';
import { isHex } from '../numbers.ts';
import { splitAtCommas } from '../parse.ts';
import type { Assembly } from '../program.ts';
import { bracketed, keywordOf, type Token } from '../statement.ts';
import type { Row } from './columns.ts';

/** One register, name or number within an operand. */
export interface Atom {
  field: Field;
  value: number;
  /** As the source has it, tidied. */
  text: string;
  /** The value as a register or in hex. */
  plain: string;
}

export function isRegisterField(field: Field): boolean {
  return /s[XY]/.test(field);
}

export function plainText(field: Field, value: number): string {
  if (isRegisterField(field)) return `s${hex(value, 1)}`;
  return hex(value, field === 'aaa' ? 3 : field === 'p' ? 1 : 2);
}

function tidyRegister(text: string): string {
  const number = defaultRegister(text);
  return number === undefined ? text : plainText('sX', number);
}

/** The atoms of one operand: two for a pair of registers, none for a keyword. */
export function atomsOf(
  token: Token,
  index: number,
  { row, values }: Emitted,
  { names, dialect }: Assembly,
): Atom[] {
  const field = row?.operands[index];
  const value = values[index] ?? 0;
  if (field === undefined || !isField(field)) return [];
  if (isRegisterField(field))
    return splitAtCommas(bracketed(token) ?? token).map(({ text }, half) => {
      const number = field === '(sX, sY)' && half === 0 ? value >> 4 : value & 15;
      return { field, value: number, text: tidyRegister(text), plain: plainText(field, number) };
    });
  const isNumber =
    dialect.syntax !== 'pblazide' &&
    isHex(token.text) &&
    !names.predefined.has(token.text) &&
    !names.find(field === 'aaa' ? 'label' : 'constant', token.text);
  return [
    { field, value, text: isNumber ? token.text.toUpperCase() : token.text, plain: plainText(field, value) },
  ];
}

export type Speller = (atoms: Atom[], inBrackets: boolean) => string;

export function joinAtoms(texts: readonly string[], inBrackets: boolean): string {
  return inBrackets ? `(${texts.join(', ')})` : texts.join(', ');
}

const asWritten: Speller = (atoms, inBrackets) =>
  joinAtoms(
    atoms.map(({ text }) => text),
    inBrackets,
  );

export function statementText(mnemonic: string, operands: readonly string[]): string {
  return `${mnemonic} ${operands.join(', ')}`.trimEnd();
}

/** With no `emitted`, as for a directive or a line with an unknown name, only what is certain is changed. */
export function tidyRow({ statement }: Line, assembly: Assembly, emitted?: Emitted, spell = asWritten): Row {
  const keyword = keywordOf(statement);
  const xilinx = assembly.dialect.syntax !== 'pblazide';
  const operands = statement.operands.map((token, index) => {
    if (emitted?.row) {
      const atoms = atomsOf(token, index, emitted, assembly);
      if (!atoms[0]) return token.text.toUpperCase();
      return spell(atoms, isRegisterField(atoms[0].field) && bracketed(token) !== undefined);
    }
    const isLiteral =
      xilinx && index === ['ADDRESS', 'CONSTANT'].indexOf(keyword === 'INST' ? 'ADDRESS' : keyword);
    return isLiteral && isHex(token.text) ? token.text.toUpperCase() : tidyRegister(token.text);
  });
  return {
    label: statement.name?.text ?? (statement.label && `${statement.label.text}:`),
    // KCPSM6's assembler leaves a blank where the condition would be.
    code:
      statementText(keyword, operands) +
      (assembly.dialect.syntax === 'kcpsm6' && keyword === 'RETURN' && operands.length === 0 ? ' ' : ''),
    comment: statement.comment?.text,
    overhangs: /^(?:STRING|TABLE|INCLUDE|VHDL)$/.test(keyword),
  };
}
