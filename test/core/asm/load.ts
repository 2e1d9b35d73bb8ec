import { loadProgram } from '../../../core/asm/load-program.ts';
import type { ProgramResult } from '../../../core/asm/program.ts';
import { memoryFiles } from '../../../core/text/files.ts';

export function load(text: string, path = 'main.psm'): ProgramResult {
  return loadProgram(path, memoryFiles({ [path]: text }));
}
