import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { rig } from '../support/rig.ts';

const KINDS = { r: 'read', w: 'write', k: 'writeK' };

function setupOf({ cpu, options, rom, interrupt }) {
  const firmware = Array(cpu === 'kcpsm3' ? 1024 : 4096).fill(0);
  for (const [start, run] of Object.entries(rom))
    run.split(' ').forEach((word, index) => (firmware[+start + index] = parseInt(word, 16)));
  const numbers = [...Array(16).keys()];
  const parts = Object.fromEntries(numbers.map((n) => [`r${n}`, { type: 'register' }]));
  const ports = Object.fromEntries(
    numbers.map((n) => [`0bxxxx_${n.toString(2).padStart(4, '0')}`, `r${n}.value`]),
  );
  const main = { type: cpu, ...options, read: ports, write: ports };
  if (interrupt) {
    const pulse = interrupt.mode === 'pulse';
    parts.tick = { type: 'timer', period: `${interrupt.period} clk`, width: pulse ? '2 clk' : '1 clk' };
    main.interrupt = { when: 'tick.pulse', latch: pulse ? 'none' : 'ack-wins' };
  }
  return { firmware, parts, cpu: main };
}

describe.each(
  ['kcpsm3', 'kcpsm6'].flatMap((core) => [
    [core, true],
    [core, false],
  ]),
)('%s, translated: %s', (core, translated) => {
  const vectors = fs
    .readFileSync(new URL(`${core}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  it.each(vectors)('matches the ports and interrupts of $name', (vector) => {
    const { machine, events, cyclesOf } = rig(setupOf(vector), { translated });
    machine.runUntil(vector.cycles);
    const io = events
      .filter(({ kind }) => kind !== 'interrupt')
      .map(({ cycle, kind, port, value }) => [cycle, kind, port, value].join());
    expect(io).toEqual(vector.io.map(([cycle, kind, ...rest]) => [cycle, KINDS[kind], ...rest].join()));
    expect(cyclesOf('interrupt')).toEqual(vector.acks);
  });

  it('follows every recorded program counter', () => {
    for (const vector of vectors.filter(({ pc }) => pc)) {
      const { machine, cpu } = rig(setupOf(vector), { translated });
      const expected = vector.pc.split(' ').map((address) => parseInt(address, 16));
      const addresses = expected.map(() => {
        const { pc } = cpu;
        machine.runUntil(cpu.time + 2);
        return pc;
      });
      expect(addresses.join(), vector.name).toBe(expected.join());
    }
  });
});
