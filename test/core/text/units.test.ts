import { expect, it } from 'vitest';
import { frequencySchema, parseDuration, parseNumber, toCycles } from '../../../core/text/units.ts';

it.each([
  ['18', 18],
  ['0x12', 18],
  ['0b0001_0010', 18],
  ['010', 10],
  ['1e3', undefined],
  ['0x', undefined],
  ['-1', undefined],
])('reads the number %s', (text, value) => {
  expect(parseNumber(text)).toBe(value);
});

it.each([
  ['500 clk', 500],
  ['1 us', 50],
  ['1µs', 50],
  ['1.5 ms', 75000],
  ['2 s', 1e8],
  ['30 ns', 2],
  ['1 ns', 1],
  ['0 ms', 0],
])('counts %s at 50 MHz', (text, cycles) => {
  expect(toCycles(parseDuration(text), 50e6)).toBe(cycles);
});

it.each([
  ['500 Hz', 500],
  ['1 kHz', 1000],
  ['33.3 MHz', 33_300_000],
  ['50 mHz', undefined],
  ['0 Hz', undefined],
])('reads the frequency %s', (text, hertz) => {
  expect(frequencySchema.safeParse(text).data).toBe(hertz);
});
