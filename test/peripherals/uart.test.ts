import { describe, expect, it } from 'vitest';
import { rig } from '../support/rig.ts';

const cpu = {
  write: { '0x00': 'u.txData', '0x01': 'u.rxReset' },
  read: { '0x00': { '3:0': 'u.rxData[3:0]', '7:4': 'u.rxData[7:4]' } },
};
const uart = (settings, firmware?) => rig({ firmware, cpu, parts: { u: { type: 'uart', ...settings } } });
const send = (text) =>
  [...Buffer.from(text, 'latin1')]
    .map((byte) => `LOAD s0, ${byte.toString(16).padStart(2, '0')}\nOUTPUT s0, 00\n`)
    .join('') + 'here: JUMP here';
const LETTERS = 'ABCDEFGHIJKLMNOPQ';

describe('the transmitter', () => {
  // The write strobe is in cycle 3, and ticks come every 3 cycles.
  it.each([
    ['uart3', 6, 2],
    ['uart6', 48, 3],
  ])('of %s frames a byte from tick %i', (macro, tick, delay) => {
    const edges = uart({ macro, divisor: 3 }, send('\x0f')).changes('u.txLine', 600);
    expect(edges).toEqual(
      [
        [0, 0],
        [1, 1],
        [5, 0],
        [9, 1],
      ].map(([bit, level]) => [tick + delay + bit * 48, level]),
    );
    expect(uart({ macro, divisor: 3 }, send('\x0f')).changes('u.txPresent', 600)).toEqual([
      [4, 1],
      [tick + 144 * 3 + 2, 0],
    ]);
  });

  it('sends frames 160 ticks apart', () => {
    const starts = uart({ divisor: 3 }, send('\xff\x01'))
      .changes('u.txLine', 520)
      .filter(([, level]) => !level);
    expect(starts.map(([cycle]) => cycle)).toEqual([8, 488]);
  });

  it('is half full from the ninth byte', () => {
    expect(uart({ divisor: 100 }, send(LETTERS)).changes('u.txHalfFull', 100)).toEqual([[36, 1]]);
  });

  it.each([
    ['uart3', 'ABCDEFGHIJKLMNOP'],
    ['uart6', 'EFGHIJKLMNOPQ'],
  ])('of %s turns a burst of 17 into %s', (macro, sent) => {
    const { machine } = uart({ macro, divisor: 100 }, send(LETTERS));
    machine.runUntil(300_000);
    expect(machine.reading('u')).toBe(sent);
  });
});

describe('the receiver', () => {
  it.each([
    ['uart3', 12 + 151 * 3 + 2],
    ['uart6', 9 + 152 * 3 + 3],
  ])('of %s has a byte begun in cycle 8 from cycle %i', (macro, cycle) => {
    const { machine, act, changes } = uart({ macro, divisor: 3 });
    machine.runUntil(8);
    act('u', { kind: 'type', bytes: 'ab' });
    expect(machine.board.part('u').busyUntil()).toBe(cycle + 480);
    expect(changes('u.rxData', 1000)).toEqual([[cycle, 97]]);
  });

  it('gives one byte for each read, drops what overflows, and repeats the last when empty', () => {
    const firmware = `wait: SUB s1, 01\nJUMP NZ, wait\n${'INPUT s0, 00\n'.repeat(6)}here: JUMP here`;
    const { machine, act, events } = uart({ divisor: 1, fifo: 4 }, firmware);
    act('u', { kind: 'type', bytes: 'abcde' });
    machine.runUntil(2000);
    expect(String.fromCharCode(...events.map(({ value }) => value))).toBe('abcddd');
  });

  it('is emptied by its reset', () => {
    const { act, changes } = uart(
      { divisor: 1 },
      'wait: SUB s1, 01\nJUMP NZ, wait\nLOAD s0, 01\nOUTPUT s0, 01\nhere: JUMP here',
    );
    act('u', { kind: 'type', bytes: 'abcdefgh' });
    expect(changes('u.rxPresent', 2000)).toEqual([
      [155, 1],
      [1028, 0],
    ]);
  });
});

describe('a divisor set by the firmware', () => {
  const programmable = (firmware) =>
    rig({
      firmware,
      parts: { u: { type: 'uart', divisor: 2 } },
      cpu: { write: { '0x00': 'u.txData', '0x01': 'u.divisor' } },
    });

  it('counts its ticks from the write', () => {
    const { changes, view } = programmable(`LOAD s0, 07\nOUTPUT s0, 01\n${send('\xff')}`);
    const start = 4 + 7 + 2;
    expect(changes('u.txLine', 2000)).toEqual([
      [start, 0],
      [start + 16 * 7, 1],
    ]);
    expect(view('u').baud).toBe(446_429);
  });

  it('leaves a frame under way at its rate', () => {
    const { machine, act, changes } = programmable('LOAD s0, 07\nOUTPUT s0, 01\nhere: JUMP here');
    act('u', { kind: 'type', bytes: '\xff\xff' });
    expect(changes('u.rxLine', 2000).slice(-3)).toEqual([
      [32, 1],
      [320, 0],
      [320 + 16 * 7, 1],
    ]);
    expect(machine.board.part('u').view(2000, 0).rxCount).toBe(2);
  });
});
