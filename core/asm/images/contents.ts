import type { CoreName } from '../../isa/instruction.ts';
import type { Problems } from '../problems.ts';
import { matchesIn, type SourceLine, type Token } from '../statement.ts';

export interface Located {
  line: SourceLine;
  token: Token;
}

export interface ImageWord extends Located {
  address: number;
  word: number;
}

export interface ImageContents {
  words: ImageWord[];
  /** Where the file shows it by more than its length. */
  core?: CoreName;
}

export type ImageReader = (lines: readonly SourceLine[], problems: Problems) => ImageContents;

/** Each match of a global `pattern` in the lines, outside their comments. */
export function locate(lines: readonly SourceLine[], pattern: RegExp, comment: RegExp): Located[] {
  return lines.flatMap((line) =>
    matchesIn({ text: line.text.replace(comment, ''), column: 1 }, pattern).map((token) => ({ line, token })),
  );
}
