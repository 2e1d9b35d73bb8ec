// The second pass: finds each statement's row in the instruction table and fills in its fields.
import { type Core, type Field, FIELD_SHIFT, type Instruction, isField } from '../isa/instruction.ts';
import { usage } from './form.ts';
import type { Placed } from './layout.ts';
import type { Names } from './names.ts';
import { addressRange, BYTE, scratchpadRange, WORD } from './numbers.ts';
import { OperandReader } from './operands.ts';
import { either, type Fault, type Problems, quote } from './problems.ts';
import { bracketed, span, type Token } from './statement.ts';

/** The statement's word. It means nothing once an error has been reported. */
export function encode(placed: Placed, core: Core, names: Names, problems: Problems): number {
  const { statement, registers } = placed;
  const { operands } = statement;
  const mnemonic = placed.mnemonic.text.toUpperCase();
  const reader = new OperandReader(statement, registers, names, problems);
  const [first, second] = operands;
  if (mnemonic === 'INST' && first) return reader.literal(first, WORD) ?? 0;

  const family = core.instructions.filter((row) => row.mnemonic === mnemonic);
  let rows = family.filter((row) => row.operands.length === operands.length);
  if (first && lacksAddress(first, operands.length, family, names)) {
    const condition = first.text.toUpperCase();
    problems.error(statement, first, {
      message: `an address is missing after the condition ${condition}`,
      hint: `write "${mnemonic} ${condition}, label"`,
    });
    return 0;
  }

  if (first && second && areSwapped(first, second, rows, reader)) {
    problems.error(statement, span(statement, first, second), {
      message: 'the operands are in the wrong order',
      hint: `write ${quote(`${mnemonic} ${second.text}, ${first.text}`)}`,
    });
    return 0;
  }

  let fields = 0;
  operands.forEach((token, index) => {
    const fitting = rowsFitting(token, index, rows, reader);
    const operand = fitting[0]?.operands[index];
    if (operand === undefined) {
      problems.error(statement, token, misfit(token, index, mnemonic, rows));
      return;
    }
    rows = fitting;
    if (isField(operand)) fields |= (fieldValue(operand, token, core, reader) ?? 0) << FIELD_SHIFT[operand];
  });
  return (rows[0]?.word ?? 0) | fields;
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
  if (bracketed(token)) return taking('(sY)');
  const keyword = taking(token.text.toUpperCase());
  if (keyword.length > 0) return keyword;
  if (reader.meansRegister(token.text)) return taking('sX', 'sY', 'aaa');
  return taking('sX', 'kk', 'pp', 'ss', 'aaa');
}

function misfit(token: Token, index: number, mnemonic: string, rows: readonly Instruction[]): Fault {
  const wanted = rows.flatMap(({ operands }) => operands[index] ?? []);
  const hint = usage(
    mnemonic,
    rows.map(({ operands }) => operands),
  );
  if (!wanted.some(isField)) return { message: `expected ${either(wanted)}, not ${quote(token.text)}`, hint };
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
    case 'cc':
    case 'p':
    case '(sX, sY)':
    case 'kk':
    case 'pp':
      return reader.value(token, 'constant', BYTE);
    case 'ss':
      return reader.value(token, 'constant', scratchpadRange(core));
    case 'aaa':
      return reader.value(token, 'label', addressRange(core));
  }
}
