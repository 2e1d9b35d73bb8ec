import { expect, test } from 'vitest';
import { duration, frequency, hexBits, signed } from '../../../renderer/parts/numbers.ts';

test("negative operands and products show their two's complement bits", () => {
  expect(signed(-5)).toBe('−5');
  expect(hexBits(-1, 18)).toBe('3FFFF');
  expect(hexBits(-131072 * 131071, 36)).toBe('C00020000');
  expect(hexBits(2 ** 34, 36)).toBe('400000000');
});

test('times and rates take the unit that suits them', () => {
  expect([20e-9, 50e-6, 0.99999, 4000].map(duration)).toEqual(['20 ns', '50 µs', '1 s', '4000 s']);
  expect([0.5, 1000, 62.5e6, 50e6 / 3].map(frequency)).toEqual(['0.5 Hz', '1 kHz', '62.5 MHz', '16.67 MHz']);
});
