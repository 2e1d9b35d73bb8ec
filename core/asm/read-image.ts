import type { Core } from '../isa/instruction.ts';
import { fileError, hasErrors } from '../text/diagnostic.ts';
import { hex } from '../text/hex.ts';
import { describeRange, isHex, readNumber, WORD } from './numbers.ts';
import { splitLines } from './parse.ts';
import { type Fault, Problems, quote } from './problems.ts';
import { emptyProgram, type ProgramResult } from './program.ts';
import { matchesIn, placeOf, type SourceLine, type Token } from './statement.ts';

const INTEL_HEX: Fault = {
  message: 'this is an Intel HEX file, not a PicoBlaze image',
  hint: 'a PicoBlaze image has one five-digit word on each line',
};

function tokensOf(line: SourceLine): Token[] {
  return matchesIn({ text: line.text.replace(/\/\/.*/s, ''), column: 1 }, /\S+/g);
}

/** Reads hex words with optional `@address` marks and `//` comments, which covers both .hex and .mem. */
export function readHexImage(file: string, text: string, core: Core): ProgramResult {
  const problems = new Problems();
  const program = emptyProgram(core, 'image');
  const tokens = splitLines(file, text).flatMap((line) => tokensOf(line).map((token) => ({ line, token })));
  let address = 0;

  for (const { line, token } of tokens) {
    const written = token.text;
    if (/^:[\da-f]{10,}$/i.test(written)) {
      problems.error(line, token, INTEL_HEX);
      break;
    }
    if (written.startsWith('@')) {
      if (isHex(written.slice(1))) address = parseInt(written.slice(1), 16);
      else
        problems.error(line, token, {
          message: `${quote(written)} is not an address`,
          hint: 'write it like @00000000',
        });
      continue;
    }
    if (address >= core.words) {
      problems.error(line, token, {
        message: `the image goes on past ${hex(core.words - 1, 3)}, the last address of ${core.name.toUpperCase()}`,
        hint: 'check that it was assembled for this processor; a KCPSM6 image has 4096 words',
      });
      break;
    }

    const word = readNumber(written, WORD);
    const earlier = program.sourceMap[address];
    if (word === undefined)
      problems.error(line, token, {
        message: `${quote(written)} is not ${WORD.noun}`,
        hint: `${describeRange(WORD)}, in hex`,
      });
    else if (earlier)
      problems.error(line, token, {
        message: `address ${hex(address, 3)} already has a word, from line ${earlier.line}`,
        hint: 'check the @ marks above',
      });
    program.words[address] = word ?? 0;
    program.sourceMap[address] = placeOf(line, token);
    address += 1;
  }

  const diagnostics = problems.inReadingOrder();
  if (hasErrors(diagnostics)) return { diagnostics };
  if (program.sourceMap.every((place) => place === null))
    return { diagnostics: [fileError(file, 'the image has no words', 'assemble its source again')] };
  return { program, diagnostics };
}
