// Changes to our JSON files that leave the user's comments and layout as they are.
import { applyEdits, findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import type { JsonPath } from './json-document.ts';

const INDENT = '  ';

function nodeAt(text: string, path: JsonPath): Node | undefined {
  const root = parseTree(text, [], { allowTrailingComma: true });
  return root && findNodeAtLocation(root, [...path]);
}

const endOf = (node: Node): number => node.offset + node.length;

function splice(text: string, offset: number, length: number, content: string): string {
  return applyEdits(text, [{ offset, length, content }]);
}

/** On one line, spaced as people write it. */
function spell(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(spell).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${spell(item)}`);
  return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset))?.[0] ?? '';
}

/** Follows the object's own layout: in line if it is on one line, else on a line of its own. */
function append(text: string, parent: Node, entry: string): string {
  const last = parent.children?.at(-1);
  const close = endOf(parent) - 1;
  const oneLine = !text.slice(parent.offset, close).includes('\n');
  if (last && oneLine) return splice(text, endOf(last), 0, `, ${entry}`);

  const outer = indentAt(text, parent.offset);
  const ownLine = last && text.slice(parent.offset, last.offset).includes('\n');
  const line = `\n${ownLine ? indentAt(text, last.offset) : outer + INDENT}${entry}`;
  // After any comment that ends the last line.
  const at = text.slice(0, close).trimEnd().length;
  const added = splice(text, at, oneLine ? close - at : 0, oneLine ? `${line}\n${outer}` : line);
  const hasComma = last && /^(?:\s|\/\/.*\n|\/\*[^]*?\*\/)*,/.test(text.slice(endOf(last), close));
  return last && !hasComma ? splice(added, endOf(last), 0, ',') : added;
}

/** Sets the value at `path`, making the objects above it as needed. */
export function setValue(text: string, path: JsonPath, value: unknown): string {
  const node = nodeAt(text, path);
  if (node) return splice(text, node.offset, node.length, spell(value));
  const [above, key] = [path.slice(0, -1), path.at(-1)];
  if (key === undefined) return text;
  const parent = nodeAt(text, above);
  if (parent?.type === 'object') return append(text, parent, `${JSON.stringify(key)}: ${spell(value)}`);
  return setValue(text, above, { [key]: value });
}
