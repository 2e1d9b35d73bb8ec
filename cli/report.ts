import path from 'node:path';
import { type Diagnostic, formatDiagnostic } from '../core/text/diagnostic.ts';

/** Ends a command with status 1, after showing why. */
export class Failure extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics[0]?.message);
  }
}

/** Relative to the working directory, if the file is inside it. */
export function shownPath(file: string): string {
  const relative = path.relative('', file);
  return relative === '' || relative.startsWith('..') ? file : relative;
}

export function report(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics)
    process.stderr.write(`${formatDiagnostic(diagnostic, shownPath(diagnostic.file))}\n`);
}

/** The result of a load, after showing its warnings. Without one the command fails. */
export function loaded<Result>(result: Result | undefined, diagnostics: readonly Diagnostic[]): Result {
  if (result === undefined) throw new Failure(diagnostics);
  report(diagnostics);
  return result;
}
