import type { Diagnostic as Mark } from '@codemirror/lint';
import type { ChangeSpec, Text } from '@codemirror/state';
import type { Diagnostic, Place } from '../../core/text/diagnostic.ts';

/** Cut to the text as it is now, which may have been edited since. */
export function rangeOf(text: Text, { line, column, length }: Place): { from: number; to: number } {
  const { from: start, to: end } = text.line(Math.min(line, text.lines));
  const from = Math.min(end, start + column - 1);
  return { from, to: Math.min(end, from + length) };
}

export function markOf(text: Text, diagnostic: Diagnostic): Mark {
  const { severity, message, hint } = diagnostic;
  return {
    ...rangeOf(text, diagnostic),
    severity: severity === 'note' ? 'info' : severity,
    message: hint ? `${message}; ${hint}` : message,
  };
}

/** Replaces only the stretch that differs, so that the cursor and the marks around it stay. */
export function changeTo(before: string, after: string): ChangeSpec {
  const most = Math.min(before.length, after.length);
  let from = 0;
  while (from < most && before[from] === after[from]) from++;
  let tail = 0;
  while (tail < most - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}
