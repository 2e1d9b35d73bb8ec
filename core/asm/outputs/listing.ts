// The source beside its addresses and words, with the value of every name.
import { hex } from '../../text/hex.ts';
import type { Line } from '../layout.ts';
import type { Assembly } from '../program.ts';
import { isBlank, type Row } from '../rewrite/columns.ts';
import { type Atom, joinAtoms, type Speller, tidyRow } from '../rewrite/tidy.ts';
import { keywordOf, quoted } from '../statement.ts';
import type { Build } from './build.ts';

export interface ListingRow extends Row {
  /** The address and the word: 13 characters. */
  prefix: string;
}

const isNamed = ({ text, plain }: Atom): boolean => text !== plain;

/** `leds[80]` and `(ptr)[(s1)]`. */
const valueLast: Speller = (atoms, inBrackets) => {
  const written = joinAtoms(
    atoms.map(({ text }) => text),
    inBrackets,
  );
  return atoms.some(isNamed)
    ? `${written}[${joinAtoms(
        atoms.map(({ plain }) => plain),
        inBrackets,
      )}]`
    : written;
};

/** `80[leds]`, `(s1[ptr])` and `48[hello$:"H"]`. */
const valueFirst: Speller = (atoms, inBrackets) =>
  joinAtoms(
    atoms.map((atom) => {
      const { text, plain, value } = atom;
      const item = text.endsWith('$')
        ? `:"${String.fromCharCode(value)}"`
        : text.endsWith('#')
          ? `:${plain}`
          : '';
      return isNamed(atom) ? `${plain}[${text}${item}]` : text;
    }),
    inBrackets,
  );

function rowsOf(line: Line, assembly: Assembly, { files }: Build): ListingRow[] {
  const { statement, emitted } = line;
  const { syntax, core } = assembly.dialect;
  const prefix = (address: number, word = ''): string =>
    ` ${hex(Math.min(address, core.words - 1), 3)}  ${word}`.padEnd(13);
  if (emitted.length > 0)
    return emitted.map((word, index) => ({
      ...tidyRow(line, assembly, word, syntax === 'kcpsm6' ? valueFirst : valueLast),
      ...(index > 0 && { label: undefined, comment: undefined }),
      prefix: prefix(line.address + index, hex(word.word, 5)),
    }));
  const row = { ...tidyRow(line, assembly), prefix: prefix(line.address) };
  const written =
    keywordOf(statement) === 'INCLUDE' && statement.operands[0] && quoted(statement.operands[0]);
  if (written) row.code = `INCLUDE "${files.resolve(statement.file, written)}"["${written}"]`;
  return isBlank(row) ? [] : [row];
}

export function listingRows(assembly: Assembly, build: Build): ListingRow[] {
  return assembly.lines.flatMap((line) => rowsOf(line, assembly, build));
}
