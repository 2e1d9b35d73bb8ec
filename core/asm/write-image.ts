import { hex } from '../text/hex.ts';
import { WORD } from './numbers.ts';
import type { Program } from './program.ts';

function hexLines({ words }: Program): string {
  return words.map((word) => `${hex(word, WORD.digits)}\n`).join('');
}

/** By name, which is also the file's extension, what writes a program in that format. */
export const OUTPUT_FORMATS = {
  hex: hexLines,
  mem: (program) => `@00000000\n${hexLines(program)}`,
} as const satisfies Record<string, (program: Program) => string>;

export type OutputFormat = keyof typeof OUTPUT_FORMATS;
