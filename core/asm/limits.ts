// Far above any real firmware, and low enough that a stray or hostile file is refused at once.
import type { Diagnostic } from '../text/diagnostic.ts';

export const MOST_LINES = 200_000;
export const LONGEST_LINE = 200_000;
export const DEEPEST_INCLUDE = 64;
export const MOST_ERRORS = 1000;
/** Strings and tables make many words of one line. */
export const MOST_WORDS = 100_000;

export const MOST_HDL_ITEMS = 10_000;

/** Ends the reading of a program. `loadProgram` gives its diagnostics. */
export class PastLimit extends Error {
  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics.at(-1)?.message);
  }
}
