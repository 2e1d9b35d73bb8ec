// A KCPSM6 program that fills all 4096 words: 127 routines of mixed work, called in turn.
import fs from 'node:fs';
import path from 'node:path';
import { hex } from '../../core/text/hex.ts';

const OPERATIONS = 'LOAD AND OR XOR ADD ADDCY SUB SUBCY COMPARE COMPARECY TEST TESTCY STAR'.split(' ');
const SHIFTS = 'SL0 SR0 SLA SRA RL RR'.split(' ');
const [ROUTINES, LENGTH] = [127, 31];

export function writeHuge(folder) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;
  const register = () => `s${hex(below(16), 1)}`;
  const instruction = (routine, index) => {
    if (index % 8 === 6) return `JUMP ${['Z', 'NZ', 'C', 'NC'][below(4)]}, r${routine}_${index + 2}`;
    const kind = below(10);
    if (kind === 0) return `${SHIFTS[below(SHIFTS.length)]} ${register()}`;
    if (kind === 1) return `${below(2) ? 'STORE' : 'FETCH'} ${register()}, (${register()})`;
    return `${OPERATIONS[below(OPERATIONS.length)]} ${register()}, ${below(2) ? register() : hex(below(256), 2)}`;
  };
  const routines = Array.from({ length: ROUTINES }, (_, routine) => routine);
  const lines = [
    ...routines.map((routine) => `CALL r${routine}_0`),
    ...Array.from({ length: 4096 - ROUTINES * (LENGTH + 1) - 2 }, () => instruction(0, 0)),
    'OUTPUT s0, 00',
    'JUMP 000',
    ...routines.flatMap((routine) =>
      Array.from(
        { length: LENGTH },
        (_, index) =>
          `r${routine}_${index}: ${index === LENGTH - 1 ? 'RETURN' : instruction(routine, index)}`,
      ),
    ),
  ];
  const main = { type: 'kcpsm6', firmware: 'huge.psm', scratchpad: 256, write: { '0x00': 'leds.value' } };
  fs.writeFileSync(path.join(folder, 'huge.psm'), lines.join('\n'));
  fs.writeFileSync(
    path.join(folder, 'huge.board.json'),
    JSON.stringify({ version: 1, parts: { leds: { type: 'leds' } }, cpus: { main } }),
  );
}
