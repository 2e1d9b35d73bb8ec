import { loadProgram } from '../../../core/asm/load-program.ts';
import type { ProgramOptions, ProgramResult } from '../../../core/asm/program.ts';
import { memoryFiles } from '../../../core/text/files.ts';

const FLOW_WARNINGS =
  /run off the end|no instruction at|without a CALL|outside the interrupt handler|come.? round again/;

/** For a snippet, which is no whole program and so gets warnings about its flow. */
export function loadSnippet(text: string, options?: ProgramOptions): ProgramResult {
  const { program, diagnostics } = load(text, 'main.psm', options);
  return { program, diagnostics: diagnostics.filter(({ message }) => !FLOW_WARNINGS.test(message)) };
}

export function load(
  text: string,
  path = 'main.psm',
  options: ProgramOptions = { core: 'kcpsm3', syntax: 'kcpsm3' },
): ProgramResult {
  return loadProgram(path, memoryFiles({ [path]: text }), options);
}
