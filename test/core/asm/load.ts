import { loadProgram } from '../../../core/asm/load-program.ts';
import type { ProgramOptions, ProgramResult } from '../../../core/asm/program.ts';
import { memoryFiles } from '../../../core/text/files.ts';

export function load(
  text: string,
  path = 'main.psm',
  options: ProgramOptions = { core: 'kcpsm3', syntax: 'kcpsm3' },
): ProgramResult {
  return loadProgram(path, memoryFiles({ [path]: text }), options);
}
