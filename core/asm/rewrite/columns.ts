// The vendor's layout of source: labels right-aligned, then statements, then comments in one column.

export interface Row {
  /** With its colon, if it takes one. */
  label?: string;
  code?: string;
  comment?: string;
  /** A long string should not push every comment out. */
  overhangs?: boolean;
}

function widest(texts: readonly (string | undefined)[]): number {
  return texts.reduce((most, text) => Math.max(most, text?.length ?? 0), 0);
}

export function statementColumn(rows: readonly Row[]): number {
  return Math.max(1, widest(rows.map(({ label }) => label))) + 1;
}

export function alignRows(rows: readonly Row[]): string[] {
  const column = statementColumn(rows);
  const codeWidth = widest(rows.map(({ code, overhangs }) => (overhangs ? '' : code)));
  return rows.map(({ label = '', code = '', comment = '' }) => {
    const lead = `${label} `.padStart(column);
    return (
      lead +
      (code && comment ? `${code.padEnd(codeWidth)} ` : code) +
      comment.replaceAll('\t', ' ').replace(/(?<! ) +$/, '')
    );
  });
}

export function isBlank({ label, code, comment }: Row): boolean {
  return !label && !code && !comment;
}

export function asText(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

/** Aligned source with no blanks at the ends of lines or of the file. */
export function asSource(rows: readonly Row[]): string {
  return asText(
    alignRows(rows.slice(0, rows.findLastIndex((row) => !isBlank(row)) + 1)).map((line) => line.trimEnd()),
  );
}
