// How a program lies in the INIT values of Xilinx block RAMs.

/** Bits `low` to `low + width - 1` of each word. One INIT value holds 256 bits, the lowest address at the right. */
export interface Lane {
  low: number;
  width: number;
}

export const INIT_BITS = 256;

/** By the prefix of the template's tag: one RAM for whole words, or two that take nine bits each. */
export const LANES = {
  '': { INIT: { low: 0, width: 16 }, INITP: { low: 16, width: 2 } },
  '[8:0]_': { INIT: { low: 0, width: 8 }, INITP: { low: 8, width: 1 } },
  '[17:9]_': { INIT: { low: 9, width: 8 }, INITP: { low: 17, width: 1 } },
} as const satisfies Record<string, Record<'INIT' | 'INITP', Lane>>;

export function packBlock(
  words: readonly number[],
  { low, width }: Lane,
  block: number,
  bits = INIT_BITS,
): string {
  const count = bits / width;
  let value = 0n;
  for (let index = count - 1; index >= 0; index -= 1)
    value =
      (value << BigInt(width)) | BigInt(((words[block * count + index] ?? 0) >> low) & ((1 << width) - 1));
  return value
    .toString(16)
    .toUpperCase()
    .padStart(bits / 4, '0');
}

/** The bits that one INIT value gives to each address, already in their place. */
export function unpackBlock(
  digits: string,
  { low, width }: Lane,
  block: number,
): [address: number, bits: number][] {
  const count = INIT_BITS / width;
  const value = BigInt(`0x${digits}`);
  return Array.from({ length: count }, (_, index) => [
    block * count + index,
    Number(BigInt.asUintN(width, value >> BigInt(index * width))) << low,
  ]);
}
