export const RADIXES = { Hex: 16, Decimal: 10, Binary: 2 };

export function inRadix(value: number, radix: number, bits = 8): string {
  return radix === 10
    ? String(value)
    : value
        .toString(radix)
        .toUpperCase()
        .padStart(radix === 2 ? bits : Math.ceil(bits / 4), '0');
}

const MARKED: readonly (readonly [RegExp, number])[] = [
  [/^(?:0x|\$)([\da-f]+)$/i, 16],
  [/^(\d+)'d$/i, 10],
  [/^(?:%|0b)([01]+)$|^([01]+)'b$/i, 2],
];

/** Digits in the radix on show, or a number that says its own: 0x1F, $1F, 31'd, 0b11111, %11111 or 11111'b. */
export function readValue(written: string, radix: number): number | undefined {
  const text = written.trim().replaceAll('_', '');
  for (const [pattern, own] of MARKED) {
    const digits = pattern.exec(text)?.slice(1).find(Boolean);
    if (digits !== undefined) return parseInt(digits, own);
  }
  const isPlain =
    /^[\da-f]+$/i.test(text) &&
    Array.from(text, (digit) => parseInt(digit, 16)).every((digit) => digit < radix);
  return isPlain ? parseInt(text, radix) : undefined;
}
