import type { Core } from '../isa/instruction.ts';
import { fileError, hasErrors } from '../text/diagnostic.ts';
import { encode } from './encode.ts';
import { layOut } from './layout.ts';
import { parseLine, splitLines } from './parse.ts';
import { Problems } from './problems.ts';
import { emptyProgram, type ProgramResult } from './program.ts';
import { placeOf, span } from './statement.ts';

/** Assembles the text of `file`, reporting every error in it. */
export function assemble(file: string, text: string, core: Core): ProgramResult {
  const problems = new Problems();
  const { placed, names } = layOut(splitLines(file, text).map(parseLine), core, problems);

  const program = { ...emptyProgram(core, 'source'), symbols: names.symbols };
  for (const item of placed) {
    const { statement, mnemonic, address } = item;
    program.words[address] = encode(item, core, names, problems);
    program.sourceMap[address] = placeOf(statement, span(statement, mnemonic, statement.operands.at(-1)));
  }

  const diagnostics = problems.inReadingOrder();
  if (hasErrors(diagnostics)) return { diagnostics };
  if (placed.length === 0)
    diagnostics.push({
      ...fileError(file, 'the program has no instructions', 'the processor will run through empty words'),
      severity: 'warning',
    });
  return { program, diagnostics };
}
