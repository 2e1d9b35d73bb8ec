import type { Core } from '../isa/instruction.ts';
import { hex } from '../text/hex.ts';
import { type Fault, quote } from './problems.ts';

/** The numbers that one kind of operand takes. */
export interface Range {
  noun: string;
  digits: number;
  largest: number;
}

export const BYTE: Range = { noun: 'a byte', digits: 2, largest: 0xff };
export const WORD: Range = { noun: 'an instruction word', digits: 5, largest: 0x3ffff };

export const NIBBLE: Range = { noun: 'a constant port', digits: 1, largest: 0xf };

export function addressRange(core: Core): Range {
  return { noun: 'an address', digits: 3, largest: core.words - 1 };
}

export function scratchpadRange(core: Core): Range {
  return { noun: 'a scratchpad address', digits: 2, largest: core.scratchpad - 1 };
}

export function isHex(text: string): boolean {
  return /^[\da-f]+$/i.test(text);
}

/** Fewer digits than the vendor's assembler wants are taken, as programs written for others have them. */
export function readNumber(text: string, range: Range): number | undefined {
  if (!isHex(text) || text.length > range.digits) return undefined;
  const value = parseInt(text, 16);
  return value <= range.largest ? value : undefined;
}

/** KCPSM6's `200'd`, `11001000'b` and `"K"`, whatever their size. */
export function readSuffixed(text: string): number | undefined {
  if (/^"[ -~]"$/.test(text)) return text.charCodeAt(1);
  if (/^\d+'d$/i.test(text)) return parseInt(text, 10);
  return /^[01]+'b$/i.test(text) ? parseInt(text, 2) : undefined;
}

export function describeRange({ noun, digits, largest }: Range): string {
  return `${noun} is ${hex(0, digits)} to ${hex(largest, digits)}`;
}

/** How other languages write numbers, with the radix of the captured digits. */
const OTHER_NOTATIONS: readonly (readonly [RegExp, number])[] = [
  [/^(?:0x|\$|#)([\da-f]+)$/i, 16],
  [/^(\d[\da-f]*)h$/i, 16],
  [/^(?:0b|%)([01]+)$/i, 2],
  [/^([01]+)'b$/i, 2],
  [/^([01]{8})b?$/i, 2],
  [/^(\d+)'d$/i, 10],
];

function intendedValue(text: string): number | undefined {
  if (/^(["'])[ -~]\1$/.test(text)) return text.charCodeAt(1);
  for (const [pattern, radix] of OTHER_NOTATIONS) {
    const digits = pattern.exec(text)?.[1];
    if (digits !== undefined) return parseInt(digits, radix);
  }
  return undefined;
}

/** Why `text`, which `readNumber` refused, is not a number in the range. */
export function numberFault(text: string, range: Range, suffixes = false): Fault {
  const message = `${quote(text)} is not ${range.noun}`;
  const rule = `numbers are ${suffixes ? `hex, or like 10'd, 00001010'b and "K"` : 'bare hex'}, and ${describeRange(range)}`;
  const offer = (value: number): string => `write ${hex(value, range.digits)}`;
  const intended = intendedValue(text) ?? (isHex(text) ? parseInt(text, 16) : Infinity);
  if (intended <= range.largest) return { message, hint: `${rule}: ${offer(intended)}` };
  if (/^\d+$/.test(text) && Number(text) <= range.largest)
    return { message, hint: `${rule}: for decimal ${Number(text)} ${offer(Number(text))}` };
  return { message, hint: rule };
}
