import type { Diagnostic } from '../text/diagnostic.ts';
import { placeOf, type SourceLine, type Token } from './statement.ts';

/** What is wrong with a token, and what to do about it. */
export interface Fault {
  message: string;
  hint: string;
}

const LONGEST_QUOTE = 40;

export function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text}"`;
}

/** "a", "a or b", "a, b or c". */
export function either(choices: Iterable<string>): string {
  const all = [...new Set(choices)];
  return [all.slice(0, -1).join(', '), ...all.slice(-1)].filter(Boolean).join(' or ');
}

/** Gathers the diagnostics of every pass. */
export class Problems {
  private readonly found: Diagnostic[] = [];

  error(line: SourceLine, token: Token, fault: Fault): void {
    this.found.push({ severity: 'error', ...placeOf(line, token), ...fault, excerpt: line.text });
  }

  warning(line: SourceLine, token: Token, fault: Fault): void {
    this.found.push({ severity: 'warning', ...placeOf(line, token), ...fault, excerpt: line.text });
  }

  inReadingOrder(): Diagnostic[] {
    return this.found.toSorted((a, b) => a.line - b.line || a.column - b.column);
  }
}
