import { expect, test } from 'vitest';
import { hexBits, signed } from '../../../renderer/parts/numbers.ts';

test("negative operands and products show their two's complement bits", () => {
  expect(signed(-5)).toBe('−5');
  expect(hexBits(-1, 18)).toBe('3FFFF');
  expect(hexBits(-131072 * 131071, 36)).toBe('C00020000');
  expect(hexBits(2 ** 34, 36)).toBe('400000000');
});
