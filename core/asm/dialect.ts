// What each of the three dialects offers, on either core.
import type { Core, Instruction } from '../isa/instruction.ts';

export const SYNTAXES = ['kcpsm3', 'kcpsm6', 'pblazide'] as const;
export type Syntax = (typeof SYNTAXES)[number];

export const SYNTAX_TITLES: Readonly<Record<Syntax, string>> = {
  kcpsm3: 'KCPSM3',
  kcpsm6: 'KCPSM6',
  pblazide: 'pBlazIDE',
};

/** By mnemonic, the lists of operands it takes. */
export type Forms = ReadonlyMap<string, readonly (readonly string[])[]>;

export interface Dialect {
  syntax: Syntax;
  core: Core;
  /** The core's instructions, in this dialect's spelling. */
  instructions: readonly Instruction[];
  /** Of the instructions and the directives. */
  forms: Forms;
}

type Directives = Readonly<Record<string, readonly (readonly string[])[]>>;

const KCPSM3_DIRECTIVES: Directives = {
  CONSTANT: [['name', 'kk']],
  NAMEREG: [['sX', 'name']],
  ADDRESS: [['aaa']],
  INST: [['hhhhh']],
};

const DEVICE = [['port'], ['port', '"file"']];
const UP_TO_FOUR = [0, 1, 2, 3, 4].map((count) => new Array<string>(count).fill('value'));

export const DIRECTIVES: Readonly<Record<Syntax, Directives>> = {
  kcpsm3: KCPSM3_DIRECTIVES,
  kcpsm6: {
    ...KCPSM3_DIRECTIVES,
    STRING: [['name$', '"text"']],
    TABLE: [['name#', '[kk,kk]']],
    INCLUDE: [['"file"']],
    DEFAULT_JUMP: [['aaa']],
  },
  pblazide: {
    EQU: [['value']],
    ORG: [['address']],
    INST: [['word']],
    DSIN: DEVICE,
    DSOUT: DEVICE,
    DSIO: DEVICE,
    INCL: [['"file"']],
    VHDL: [['"template"', '"target"', '"entity"']],
    // No file shows what these take.
    ...Object.fromEntries(
      ['DS', 'DSRAM', 'DSROM', 'BROM', 'UART', 'MEM', 'COE', 'HEX', 'SVF', 'EXEC'].map((name) => [
        name,
        UP_TO_FOUR,
      ]),
    ),
  },
};

/** From Xilinx's spelling to pBlazIDE's. */
export const PBLAZIDE_SPELLINGS: Readonly<Record<string, string>> = {
  COMPARE: 'COMP',
  ADDCY: 'ADDC',
  SUBCY: 'SUBC',
  INPUT: 'IN',
  OUTPUT: 'OUT',
  RETURN: 'RET',
  RETURNI: 'RETI',
  ENABLE: 'EINT',
  DISABLE: 'DINT',
};

export function spell(row: Instruction, syntax: Syntax): Instruction {
  const mnemonic = syntax === 'pblazide' ? PBLAZIDE_SPELLINGS[row.mnemonic] : undefined;
  return mnemonic
    ? { ...row, mnemonic, operands: row.operands.filter((operand) => operand !== 'INTERRUPT') }
    : row;
}

export function dialectOf(syntax: Syntax, core: Core): Dialect {
  const instructions = core.instructions.map((row) => spell(row, syntax));
  const forms = new Map<string, readonly (readonly string[])[]>();
  for (const { mnemonic, operands } of instructions)
    forms.set(mnemonic, [...(forms.get(mnemonic) ?? []), operands]);
  for (const [directive, lists] of Object.entries(DIRECTIVES[syntax])) forms.set(directive, lists);
  return { syntax, core, instructions, forms };
}
