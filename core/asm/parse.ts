import { slice, type SourceLine, type Statement, type Token } from './statement.ts';

/** DOS editors end a file with this. */
const CONTROL_Z = '\x1a';

export function splitLines(file: string, text: string): SourceLine[] {
  return text
    .replace(/^\uFEFF/, '')
    .replaceAll(CONTROL_Z, ' ')
    .split(/\r\n?|\n/)
    .map((line, index) => ({ file, line: index + 1, text: line }));
}

/** Splits `[label:] [mnemonic [operand, ...]] [;comment]`. It never fails, so an editor can use it on half a line. */
export function parseLine(source: SourceLine): Statement {
  const statement: Statement = { ...source, operands: [] };
  const whole = { text: source.text, column: 1 };

  const semicolon = source.text.indexOf(';');
  if (semicolon >= 0) statement.comment = slice(whole, semicolon);
  let rest = slice(whole, 0, semicolon >= 0 ? semicolon : undefined);

  const label = /^[^\s:]*\s*:/.exec(rest.text)?.[0];
  if (label !== undefined) {
    statement.label = slice(rest, 0, label.length - 1);
    rest = slice(rest, label.length);
  }

  const mnemonic = /^\S[^\s,(]*/.exec(rest.text)?.[0];
  if (mnemonic !== undefined) {
    statement.mnemonic = slice(rest, 0, mnemonic.length);
    statement.operands = splitOperands(slice(rest, mnemonic.length));
  }
  return statement;
}

function splitOperands(list: Token): Token[] {
  if (list.text === '') return [];
  let start = 0;
  return list.text.split(',').map(({ length }) => {
    const operand = slice(list, start, start + length);
    start += length + 1;
    return operand;
  });
}
