import { hex } from '../../core/text/hex.ts';

/** With a true minus sign. */
export function signed(value: number): string {
  return value < 0 ? `−${-value}` : String(value);
}

/** The two's complement bits of a value, in hex. Bit operators would stop at 32 bits. */
export function hexBits(value: number, width: number): string {
  return hex(value < 0 ? value + 2 ** width : value, Math.ceil(width / 4));
}
