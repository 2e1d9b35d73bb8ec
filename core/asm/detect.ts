// Which dialect a source is written in, as far as its text shows.
import { CORES } from '../isa/index.ts';
import { dialectOf, type Syntax, SYNTAXES } from './dialect.ts';
import type { Fault } from './problems.ts';
import { keywordOf, type Statement, type Token } from './statement.ts';
import { predefined } from './xilinx/predefined.ts';

export interface Clue {
  statement: Statement;
  token: Token;
}

const FORMS = Object.fromEntries(
  SYNTAXES.map((syntax) => [syntax, dialectOf(syntax, CORES[syntax === 'kcpsm6' ? syntax : 'kcpsm3']).forms]),
);

/** The dialects that know this mnemonic, each on its usual core. */
export function dialectsWith(keyword: string): Syntax[] {
  return SYNTAXES.filter((syntax) => FORMS[syntax]?.has(keyword));
}

const FOREIGN: readonly (readonly [assembler: string, line: RegExp])[] = [
  ['FIDEx', /^\s*#(?:set|equ|org|ifDef|ifNDef|endIf|include|define)\b/i],
  ['pBlazASM', /(?:^|\s)\.(?:EQU|ORG|SCR|BYT|BUF|TXT|WBE|WLE|END|SET|INC|IF)\b/i],
  ["PacoBlaze's assembler", /^\s*ADDRESS\s+\$[\da-f]+/i],
  [
    'MDS',
    /^\s*DEVICE\s+kcpsm|^\s*(?:\w+:\s*)?(?:LOAD|LD|ADD|SUB|CMP|AND|OR)\s+\w+\s*,\s*#(?:0x\w+|0b\w+|')/i,
  ],
  [
    "opbasm's m4 macros",
    /^\s*(?:use_\w+|define|vars|proc|func|include|ifelse|evald?|const|if|while|for|push|pop)\((?!s[\da-f]\s*,\s*s[\da-f]\)$)|^\s*\w+\s*:=/,
  ],
];

/** The first sign that the file is for an assembler other than the three. */
export function foreignClue(statements: readonly Statement[]): (Clue & Fault) | undefined {
  for (const statement of statements) {
    const token = statement.name ?? statement.label ?? statement.mnemonic;
    if (!token || keywordOf(statement) === 'STRING') continue;
    const code = statement.text.slice(0, statement.comment && statement.comment.column - 1).slice(0, 400);
    const assembler = FOREIGN.find(([, line]) => line.test(code))?.[0];
    if (assembler)
      return {
        statement,
        token,
        message: `this file is written for ${assembler}`,
        hint: 'BlazeLab reads KCPSM3, KCPSM6 and pBlazIDE source; assemble it with its own tool and open the .hex',
      };
  }
  return undefined;
}

const PBLAZIDE_NUMBER = /^(?:\$[\da-f]|%[01]+$|'.'$)/i;
const KCPSM6_OPERAND = /'(?:d|b|upper|lower)$|^~|^"."$/i;
const { constants, lists } = predefined(new Date(0));
const PREDEFINED = new Set([...constants, ...lists].map(({ name }) => name));

function kcpsm6Token(statement: Statement, declared: ReadonlySet<string>): Token | undefined {
  const keyword = keywordOf(statement);
  if (dialectsWith(keyword).join() === 'kcpsm6') return statement.mnemonic;
  const last = statement.operands.at(-1);
  const beyondKcpsm3 = /^(?:ADDRESS|JUMP|CALL)$/.test(keyword)
    ? /^[4-9a-f][\da-f]{2}$/i
    : /^(?:STORE|FETCH)$/.test(keyword)
      ? /^[4-9a-f][\da-f]$/i
      : undefined;
  if (last && beyondKcpsm3?.test(last.text) && !declared.has(last.text)) return last;
  return statement.operands.find(
    ({ text }) => KCPSM6_OPERAND.test(text) || (PREDEFINED.has(text) && !declared.has(text)),
  );
}

export interface Evidence {
  /** Set when the text decides. */
  shown?: Clue & { syntax: Syntax };
  /** Whether it holds a spelling that only Xilinx's two dialects have. */
  xilinx: boolean;
}

/**
 * The lines vote between pBlazIDE and Xilinx, so that one slip such as RET for RETURN is reported as a slip
 * and does not turn every number in the file decimal.
 */
export function examine(statements: readonly Statement[]): Evidence {
  const declared = new Set<string>();
  for (const statement of statements) {
    if (statement.label) declared.add(statement.label.text);
    const defined = statement.operands[['CONSTANT', 'NAMEREG'].indexOf(keywordOf(statement))];
    if (defined) declared.add(defined.text);
  }
  const pblazide: Clue[] = [];
  let xilinxVotes = 0;
  let kcpsm6: Clue | undefined;
  for (const statement of statements) {
    const knownTo = dialectsWith(keywordOf(statement));
    const token =
      knownTo.join() === 'pblazide'
        ? statement.mnemonic
        : statement.operands.find(({ text }) => PBLAZIDE_NUMBER.test(text));
    const newer = kcpsm6Token(statement, declared);
    if (knownTo.length > 0 && !knownTo.includes('pblazide')) xilinxVotes += 1;
    else if (token) pblazide.push({ statement, token });
    if (newer) kcpsm6 ??= { statement, token: newer };
  }
  const [first] = pblazide;
  if (first && pblazide.length > xilinxVotes)
    return { shown: { ...first, syntax: 'pblazide' }, xilinx: false };
  return { shown: kcpsm6 && { ...kcpsm6, syntax: 'kcpsm6' }, xilinx: xilinxVotes > 0 };
}
