import { expect, test } from 'vitest';
import { describeLight, glow } from '../../../renderer/parts/light.ts';

test('a fifth of the time looks about half as bright', () => {
  expect([glow(0), glow(1), glow(1.2)]).toEqual([0, 1, 1]);
  expect(glow(0.2)).toBeCloseTo(0.48, 1);
});

test('the faintest flicker shows', () => {
  expect(glow(1e-5)).toBeGreaterThan(0);
});

test('jitter in a steady PWM gives the same glow', () => {
  expect(glow(0.502)).toBe(glow(0.498));
});

test.each([
  [0, 'off'],
  [0.001, '1%'],
  [0.4, '40%'],
  [0.999, '99%'],
  [1 - 1e-12, 'on'],
])('a share of %d reads "%s"', (share, words) => {
  expect(describeLight(share)).toBe(words);
});
