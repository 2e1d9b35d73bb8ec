// JSON with comments, read through jsonc-parser with one more liberty: any kind of space may stand between tokens.
import * as jsonc from 'jsonc-parser';

/** Text pasted from a web page or a PDF has non-breaking and zero-width spaces. Every offset stays as it is. */
function withPlainSpaces(text: string): string {
  const odd = /[^\S \t\r\n]|\u200B/;
  if (!odd.test(text)) return text;
  let isInText = false;
  let comment = '';
  return text.replace(/\\.|\/[/*]|\*\/|["\n\u200B]|[^\S \t\r]/g, (found) => {
    if (comment) comment = found === comment ? '' : comment;
    else if (isInText) isInText = found !== '"' && found !== '\n';
    else if (found === '"') isInText = true;
    else if (found === '//' || found === '/*') comment = found === '//' ? '\n' : '*/';
    else if (found.length === 1 && odd.test(found)) return ' ';
    return found;
  });
}

export function parseTree(text: string, errors: jsonc.ParseError[] = []): jsonc.Node | undefined {
  return jsonc.parseTree(withPlainSpaces(text), errors, { allowTrailingComma: true });
}

/** Makes what it can of a text with faults. */
export function parse(text: string): unknown {
  return jsonc.parse(withPlainSpaces(text));
}

export function visit(text: string, visitor: jsonc.JSONVisitor): void {
  jsonc.visit(withPlainSpaces(text), visitor);
}

export function getLocation(text: string, offset: number): jsonc.Location {
  return jsonc.getLocation(withPlainSpaces(text), offset);
}

/** It passes over spaces and comments. */
export function createScanner(text: string): jsonc.JSONScanner {
  return jsonc.createScanner(withPlainSpaces(text), true);
}
