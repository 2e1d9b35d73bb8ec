import { describe, expect, it } from 'vitest';
import { rig } from '../support/rig.ts';

const display = (settings, wires) => rig({ parts: { d: { type: 'seven-segment', ...settings } }, wires });

describe('the seven-segment display', () => {
  it('reads the sixteen glyphs', () => {
    const glyphs = [
      0x81, 0xcf, 0x92, 0x86, 0xcc, 0xa4, 0xa0, 0x8f, 0x80, 0x84, 0x88, 0xe0, 0xb1, 0xc2, 0xb0, 0xb8,
    ];
    expect(
      glyphs
        .map((glyph) => display({ mode: 'registers', digits: 1 }, { 'd.digit0': glyph }).machine.reading('d'))
        .join(''),
    ).toBe('0123456789ABCDEF');
  });

  it('reads dots, dark digits, a minus and other shapes, in any order and polarity', () => {
    const wires = { 'd.digit3': 0x40, 'd.digit2': 0x86, 'd.digit1': 0, 'd.digit0': 1 };
    expect(
      display({ mode: 'registers', order: 'pgfedcba', activeLow: false }, wires).machine.reading('d'),
    ).toBe('-1. ?');
  });

  it('decodes hex', () => {
    expect(
      display({ mode: 'hex', digits: 8 }, { 'd.value': '0xDEADBEEF', 'd.dots': 4 }).machine.reading('d'),
    ).toBe('DEADBE.EF');
  });

  it('shows a slow scan steadily, without the ghost of the digit before', () => {
    const digit = (anodes, segments) =>
      `LOAD s0, ${anodes}\nOUTPUT s0, 00\nLOAD s0, ${segments}\nOUTPUT s0, 01\nCALL pause\n`;
    const firmware = `scan: ${digit('0E', 'CF')}${digit('0D', '80')}${digit('0B', 'CF')}${digit('07', '12')}JUMP scan
      pause: SUB s1, 01\nJUMP NZ, pause\nRETURN`;
    const { machine, view } = rig({
      clock: '200 kHz',
      firmware,
      parts: { d: { type: 'seven-segment' } },
      cpu: { write: { '0x00': 'd.anodes', '0x01': 'd.segments' } },
    });
    for (let cycle = 10_000; cycle < 20_000; cycle += 333) {
      machine.runUntil(cycle);
      const { text, digits } = view('d');
      expect(text).toBe('2.181');
      expect(digits[0].map((light) => (light > 0.9 ? 1 : light))).toEqual([0, 1, 1, 0, 0, 0, 0, 0]);
    }
  });

  it('goes dark 40 ms after the scan stops', () => {
    const parts = { d: { type: 'seven-segment', digits: 1 }, sw: { type: 'switches', count: 1 } };
    const { machine, act } = rig({
      clock: '1 MHz',
      parts,
      wires: { 'd.anodes': 'sw.value', 'd.segments': 0xcf },
    });
    machine.runUntil(100_000);
    act('sw', { kind: 'set', value: 1 });
    machine.runUntil(138_000);
    expect(machine.reading('d')).toBe('1');
    machine.runUntil(140_000);
    expect(machine.reading('d')).toBe(' ');
  });
});
