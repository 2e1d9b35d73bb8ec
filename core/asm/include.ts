import { type FileReader, UnreadableFile } from '../text/files.ts';
import type { Dialect } from './dialect.ts';
import { parseLine, splitLines } from './parse.ts';
import { type Problems, quote } from './problems.ts';
import { keywordOf, quoted, type Statement } from './statement.ts';

/** Files that include each other many times over would otherwise fill the memory. */
const MOST_LINES = 200_000;
const DEEPEST = 64;

export function parseFile(file: string, text: string): Statement[] {
  return splitLines(file, text).map(parseLine);
}

/** The statements of the top file, with those of each included file after its INCLUDE line. */
export function withIncludes(
  top: readonly Statement[],
  dialect: Dialect,
  files: FileReader,
  problems: Problems,
): { statements: Statement[]; complete: boolean } {
  const statements: Statement[] = [];
  let complete = true;

  const take = (list: readonly Statement[], parents: readonly string[]): void => {
    for (const parsed of list) {
      const statement = { ...parsed, order: statements.length };
      statements.push(statement);
      const keyword = keywordOf(statement);
      const [operand] = statement.operands;
      if (!operand || !/^INCL(UDE)?$/.test(keyword) || !dialect.forms.has(keyword)) continue;
      const refuse = (cause: string, hint: string): void => {
        complete = false;
        problems.error(statement, operand, {
          message: `cannot include ${quote(quoted(operand) ?? operand.text)}: ${cause}`,
          hint,
        });
      };
      const written = quoted(operand);
      const path = files.resolve(statement.file, written ?? '');
      const chain = [...parents, statement.file];
      if (!written) refuse('a file name stands in quotes', `write ${keyword} "file.psm"`);
      else if (chain.includes(path) || chain.length > DEEPEST)
        refuse('it would include itself', 'remove one INCLUDE of the circle');
      else if (statements.length > MOST_LINES)
        refuse(`the program has over ${MOST_LINES} lines`, 'include each file once');
      else
        try {
          const text = files.read(path);
          if (text.includes('\0')) throw new UnreadableFile('it is a binary file');
          take(parseFile(path, text), chain);
        } catch (error) {
          if (!(error instanceof UnreadableFile)) throw error;
          refuse(error.message, 'the path is relative to the file that includes it');
        }
    }
  };

  take(top, []);
  return { statements, complete };
}
