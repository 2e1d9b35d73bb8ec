// The second pass: finds each statement's row in the instruction table and fills in its fields.
import { type Core, type Field, FIELD_SHIFT, type Instruction, isField } from '../isa/instruction.ts';
import { usage } from './form.ts';
import type { Dialect } from './dialect.ts';
import type { Emitted, OperandReader } from './layout.ts';
import type { Names } from './names.ts';
import { addressRange, BYTE, NIBBLE, scratchpadRange, WORD } from './numbers.ts';
import { splitAtCommas } from './parse.ts';
import { either, type Fault, type Problems, quote } from './problems.ts';
import { bracketed, keywordOf, span, type Statement, type Token } from './statement.ts';

const FAULTY: Emitted = { word: 0, values: [] };

/** One word of a statement. It means nothing once an error has been reported. */
export function encode(
  statement: Statement,
  reader: OperandReader,
  dialect: Dialect,
  names: Names,
  problems: Problems,
): Emitted {
  const { operands } = statement;
  const mnemonic = keywordOf(statement);
  const [first, second] = operands;
  if (mnemonic === 'INST' && first) {
    const word = reader.literal(first, WORD) ?? 0;
    return { word, values: [word] };
  }

  const family = dialect.instructions.filter((row) => row.mnemonic === mnemonic);
  let rows = family.filter((row) => row.operands.length === operands.length);
  if (first && lacksAddress(first, operands.length, family, names)) {
    const condition = first.text.toUpperCase();
    problems.error(statement, first, {
      message: `an address is missing after the condition ${condition}`,
      hint: `write "${mnemonic} ${condition}, label"`,
    });
    return FAULTY;
  }

  if (first && second && areSwapped(first, second, rows, reader)) {
    problems.error(statement, span(statement, first, second), {
      message: 'the operands are in the wrong order',
      hint: `write ${quote(`${mnemonic} ${second.text}, ${first.text}`)}`,
    });
    return FAULTY;
  }

  let fields = 0;
  const values = operands.map((token, index) => {
    const fitting = rowsFitting(token, index, rows, reader);
    const operand = fitting[0]?.operands[index];
    if (operand === undefined) {
      problems.error(statement, token, misfit(token, index, mnemonic, rows));
      return 0;
    }
    rows = fitting;
    if (!isField(operand)) return 0;
    const value = fieldValue(operand, token, dialect.core, reader) ?? 0;
    fields |= value << FIELD_SHIFT[operand];
    return value;
  });
  return { word: (rows[0]?.word ?? 0) | fields, row: rows[0], values };
}

/** `JUMP C` is a slip, not a jump to address 00C. */
function lacksAddress(first: Token, count: number, family: readonly Instruction[], names: Names): boolean {
  const keyword = first.text.toUpperCase();
  const startsLongerForm = ({ operands }: Instruction): boolean =>
    operands.length > count && operands[0] === keyword;
  return family.some(startsLongerForm) && !names.find('label', first.text);
}

/** As in `OUTPUT leds, s0` or `JUMP loop, NZ`: one slip, though neither operand fits. */
function areSwapped(first: Token, second: Token, rows: Instruction[], reader: OperandReader): boolean {
  const leads = ({ text }: Token): boolean =>
    rows.some(({ operands: [lead] }) =>
      lead === 'sX' ? reader.meansRegister(text) : lead === text.toUpperCase(),
    );
  return !leads(first) && leads(second) && reader.meansValue(first.text);
}

/** Chooses by the operand's shape alone, so that a misspelt name is reported as one. */
function rowsFitting(token: Token, index: number, rows: Instruction[], reader: OperandReader): Instruction[] {
  const taking = (...wanted: string[]): Instruction[] =>
    rows.filter(({ operands }) => wanted.includes(operands[index] ?? ''));
  const keyword = taking(token.text.toUpperCase());
  if (keyword.length > 0) return keyword;
  const pair = (bracketed(token)?.text.split(',').length ?? 1) === 2;
  return taking(...reader.fieldsFor(token).filter((field) => pair === (field === '(sX, sY)')));
}

function misfit(token: Token, index: number, mnemonic: string, rows: readonly Instruction[]): Fault {
  const wanted = rows.flatMap(({ operands }) => operands[index] ?? []);
  const hint = usage(
    mnemonic,
    rows.map(({ operands }) => operands),
  );
  if (!wanted.some(isField)) return { message: `expected ${either(wanted)}, not ${quote(token.text)}`, hint };
  if (wanted.includes('(sX, sY)')) return { message: `${mnemonic} needs two registers in brackets`, hint };
  if (!wanted.includes('(sY)') && !bracketed(token))
    return { message: `${mnemonic} takes no register here`, hint };
  if (bracketed(token)?.text.includes(','))
    return { message: `${mnemonic} takes no pair of registers`, hint };
  if (bracketed(token)) return { message: `${mnemonic} takes no brackets here`, hint };
  return {
    message: `${mnemonic} needs brackets around a register that holds the address`,
    hint: `write ${quote(`(${token.text})`)}`,
  };
}

function fieldValue(field: Field, token: Token, core: Core, reader: OperandReader): number | undefined {
  switch (field) {
    case 'sX':
    case 'sY':
      return reader.register(token);
    case '(sY)':
      return reader.pointer(bracketed(token) ?? token);
    case '(sX, sY)':
      return splitAtCommas(bracketed(token) ?? token).reduce(
        (pair, half) => (pair << 4) | (reader.pointer(half) ?? 0),
        0,
      );
    case 'p':
      return reader.value(token, 'constant', NIBBLE);
    case 'cc':
    case 'kk':
    case 'pp':
      return reader.value(token, 'constant', BYTE);
    case 'ss':
      return reader.value(token, 'constant', scratchpadRange(core));
    case 'aaa':
      return reader.value(token, 'label', addressRange(core));
  }
}
