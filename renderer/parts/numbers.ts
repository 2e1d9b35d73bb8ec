import { hex } from '../../core/text/hex.ts';

/** With a true minus sign. */
export function signed(value: number): string {
  return value < 0 ? `−${-value}` : String(value);
}

/** The two's complement bits of a value, in hex. Bit operators would stop at 32 bits. */
export function hexBits(value: number, width: number): string {
  return hex(value < 0 ? value + 2 ** width : value, Math.ceil(width / 4));
}

function scaled(value: number, units: readonly string[]): string {
  let rest = Number(value.toPrecision(4));
  let unit = 0;
  for (; rest >= 1000 && unit < units.length - 1; unit++) rest /= 1000;
  return `${Number(rest.toPrecision(4))} ${units[unit]!}`;
}

export function frequency(hz: number): string {
  return scaled(hz, ['Hz', 'kHz', 'MHz', 'GHz']);
}

export function duration(seconds: number): string {
  return scaled(seconds * 1e9, ['ns', 'µs', 'ms', 's']);
}
