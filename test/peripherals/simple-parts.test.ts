import { describe, expect, it } from 'vitest';
import { rig } from '../support/rig.ts';

describe('switches', () => {
  it('move one at a time or all together', () => {
    const { act, machine } = rig({ parts: { sw: { type: 'switches', count: 32, value: '0x12' } } });
    act('sw', { kind: 'set', value: 0xffffffff, mask: 0x80000000 });
    expect(machine.reading('sw')).toBe(0x80000012);
    act('sw', { kind: 'set', value: 1 });
    expect(machine.reading('sw')).toBe(1);
  });
});

describe('buttons', () => {
  const hold = (index, down = true) => ({ kind: 'hold', index, down });

  it('follow only after being still, either way', () => {
    const { act, changes, machine } = rig({ parts: { btn: { type: 'buttons', debounce: '10 clk' } } });
    act('btn', hold(1));
    machine.runUntil(6);
    act('btn', hold(1, false));
    machine.runUntil(8);
    act('btn', hold(1));
    expect(changes('btn.pressed', 30)).toEqual([
      [18, 2],
      [19, 0],
    ]);
    act('btn', hold(1, false));
    expect(changes('btn.level', 50)).toEqual([[40, 0]]);
  });

  it('clear only the flags that a read names', () => {
    const { act, machine, pin, events } = rig({
      firmware: 'INPUT s0, 00\nINPUT s0, 00',
      parts: { btn: { type: 'buttons' } },
      cpu: { read: { '*': 'btn.flag[1:0]' } },
    });
    act('btn', hold(0));
    act('btn', hold(2));
    machine.runUntil(4);
    expect([events.map(({ value }) => value), pin('btn.flag')]).toEqual([[1, 0], 4]);
  });
});

describe('LEDs', () => {
  it('report the share of time lit', () => {
    const parts = {
      leds: { type: 'leds', count: 2 },
      t: { type: 'timer', period: '100 us', width: '25 us' },
    };
    const { machine, view } = rig({ parts, wires: { 'leds.value': "{1'b1, t.pulse}" } });
    machine.runUntil(5_002_500);
    expect(view('leds').brightness[0]).toBeCloseTo(0.25, 2);
    expect(view('leds').brightness[1]).toBe(1);
    expect(view('leds', 0).brightness).toEqual([0, 1]);
  });
});

describe('the timer', () => {
  const programmed = (period, first, wait) =>
    rig({
      firmware: `LOAD s0, ${period}\n${'LOAD s1, s1\n'.repeat(wait)}OUTPUT s0, 00\nhere: JUMP here`,
      parts: { t: { type: 'timer', period: first } },
      cpu: { write: { '*': 't.period' } },
    })
      .changes('t.pulse', 31)
      .filter(([, level]) => level)
      .map(([cycle]) => cycle);

  it('counts a new period from the last pulse', () =>
    expect(programmed('0C', '6 clk', 2)).toEqual([6, 18, 30]));
  it('counts from now if it was stopped', () => expect(programmed('0A', '0 clk', 2)).toEqual([18, 28]));
  it('pulses in the next cycle when cut short', () =>
    expect(programmed('0A', '99 clk', 4)).toEqual([13, 23]));
  it('stops at 0', () => expect(programmed('00', '6 clk', 2)).toEqual([6]));

  it('stays high when the pulse is as wide as the period', () => {
    expect(
      rig({ parts: { t: { type: 'timer', period: '4 clk', width: '4 clk' } } }).changes('t.pulse', 20),
    ).toEqual([[4, 1]]);
  });
});

describe('the multiplier', () => {
  it.each([
    [0x3ffff, 5, -5, 0xf_ffff_fffb],
    [0x20000, 0x20000, 2 ** 34, 2 ** 34],
    [0x1ffff, 0x1ffff, 17179607041, 17179607041],
    [0, 0x3ffff, 0, 0],
  ])('multiplies %i and %i as signed', (a, b, product, bits) => {
    const { pin, view } = rig({ parts: { mul: { type: 'multiplier' } }, wires: { 'mul.a': a, 'mul.b': b } });
    expect([view('mul').p, pin('mul.p')]).toEqual([product, bits]);
  });

  it.each([
    [false, 4],
    [true, 5],
  ])('with registered %s is ready in cycle %i, in time for the next INPUT', (registered, cycle) => {
    const { changes, cpu } = rig({
      firmware: 'LOAD s0, 07\nOUTPUT s0, 00\nINPUT s1, 00',
      parts: { mul: { type: 'multiplier', registered } },
      cpu: { write: { '*': ['mul.a', 'mul.b'] }, read: { '*': 'mul.p[7:0]' } },
    });
    expect([changes('mul.p', 6), cpu.registers[1]]).toEqual([[[cycle, 49]], 49]);
  });
});
