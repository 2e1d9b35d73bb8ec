// A listing to read and print: one file, with no script.
import { baseName } from '../../text/files.ts';
import { hex } from '../../text/hex.ts';
import { SYNTAX_TITLES } from '../dialect.ts';
import type { Line } from '../layout.ts';
import type { Assembly } from '../program.ts';
import { isRegisterField, joinAtoms, tidyRow } from '../rewrite/tidy.ts';
import { keywordOf } from '../statement.ts';
import type { Build } from './build.ts';

const STYLE = `:root { color-scheme: light dark; }
body { font: 14px/1.45 ui-monospace, Consolas, monospace; margin: 2em; }
h1 { font: 600 1.4em system-ui, sans-serif; }
table { border-collapse: collapse; }
td, th { padding: 0 0.6em; white-space: pre; text-align: left; vertical-align: top; }
tr:target { background: light-dark(#fff3bf, #4a3f10); }
a { color: inherit; }
.at, .comment { color: light-dark(#5f6b76, #9aa7b3); }
.label { text-align: right; font-weight: 600; }
.mnemonic { color: light-dark(#0550ae, #79c0ff); font-weight: 600; }
.register { color: light-dark(#8250df, #d2a8ff); }
.value { color: light-dark(#116329, #7ee787); }`;

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function tableRow(line: Line, assembly: Assembly): string {
  const [first] = line.emitted;
  const keyword = keywordOf(line.statement);
  const {
    label = '',
    code = '',
    comment = '',
    overhangs,
  } = tidyRow(line, assembly, first, (atoms, inBrackets) =>
    joinAtoms(
      atoms.map(({ field, text, plain, value }) =>
        field === 'aaa'
          ? `<a href="#a${hex(value, 3)}">${escape(text)}</a>`
          : `<span class="${isRegisterField(field) ? 'register' : 'value'}" title="${plain}">${escape(text)}</span>`,
      ),
      inBrackets,
    ),
  );
  const operands = code.slice(keyword.length);
  const statement = `<span class="mnemonic">${escape(keyword)}</span>${first?.row ? operands : escape(operands)}`;
  const remark = `<span class="comment">${escape(comment)}</span>`;
  const words = line.emitted.map(({ word }, index) => `${hex(line.address + index, 3)}  ${hex(word, 5)}`);
  const rest =
    code && !overhangs
      ? `<td>${statement}<td>${remark}`
      : `<td colspan="2">${code && `${statement} `}${remark} `;
  return `<tr${first ? ` id="a${hex(line.address, 3)}"` : ''}><td class="at">${words.join('\n')}<td class="label">${escape(label)}${rest}`;
}

export function htmlListing(assembly: Assembly, { path, program }: Build): string {
  const title = escape(baseName(path));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>${title}</title>
<style>
${STYLE}
</style>
<h1>${title}</h1>
<p>${SYNTAX_TITLES[assembly.dialect.syntax]} source, ${program.sourceMap.filter(Boolean).length} of ${program.words.length} words.</p>
<table>
${assembly.lines.map((line) => tableRow(line, assembly)).join('\n')}
</table>
</html>
`;
}
