// Loading at a large size and at ten times that: time and memory should grow no more than tenfold.
import fs from 'node:fs';
import path from 'node:path';
import { blazelab, median, rounded } from './measure.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const setup = (more, cpu = {}) =>
  JSON.stringify(
    { version: 1, cpus: { main: { type: 'kcpsm6', firmware: 'a.psm', ...cpu } }, ...more },
    null,
    1,
  );
const registers = (count) => Object.fromEntries(times(count, (index) => [`r${index}`, { type: 'register' }]));

/** The usual size, and the files that differ from the smallest board at a size. */
const KINDS = {
  'source lines': [
    10_000,
    (count) => ({
      'a.psm': times(count, (index) => `CONSTANT name_${index}, 12 ; a comment\n`).join('') + 'JUMP 000',
    }),
  ],
  'included files': [
    50,
    (count) => ({
      'a.psm': times(count, (index) => `INCLUDE "${index}.psm"\n`).join('') + 'JUMP 000',
      ...Object.fromEntries(times(count, (index) => [`${index}.psm`, 'LOAD s0, 00'])),
    }),
  ],
  'parts in a chain of wires': [
    100,
    (count) => ({
      'a.board.json': setup({
        parts: registers(count),
        wires: Object.fromEntries(times(count - 1, (index) => [`r${index}.value`, `r${index + 1}.value`])),
      }),
    }),
  ],
  'terms of an expression': [
    40,
    (count) => ({
      'a.board.json': setup({ parts: registers(1) }, { reset: times(count, () => 'r0.value').join(' | ') }),
    }),
  ],
  'words of a RAM': [
    6000,
    (count) => ({
      'a.mem': '5A\n'.repeat(count),
      'a.board.json': setup({ parts: { ram: { type: 'ram', addressWidth: 16, file: 'a.mem' } } }),
    }),
  ],
  'test steps': [2000, (count) => ({ 'a.test.json': suite(count) })],
};

function suite(steps) {
  return JSON.stringify(
    {
      version: 1,
      setup: 'a.board.json',
      tests: [{ name: 'a', steps: times(steps, () => ({ wait: '2 clk' })) }],
    },
    null,
    1,
  );
}

export default function scaling(scratch) {
  const cost = (files) => {
    for (const [name, text] of Object.entries({
      'a.psm': 'JUMP 000',
      'a.board.json': setup({}),
      'a.test.json': suite(1),
      ...files,
    }))
      fs.writeFileSync(path.join(scratch, name), text);
    const runs = times(5, () => blazelab(['test', path.join(scratch, 'a.test.json')]));
    return {
      ms: 1000 * median(runs.map(({ seconds }) => seconds)),
      megabytes: median(runs.map(({ megabytes }) => megabytes)),
    };
  };
  const least = cost({});
  return Object.entries(KINDS).map(([name, [size, filesOf]]) => {
    const costs = [size, 10 * size].map((count) => cost(filesOf(count)));
    const more = (key) => costs.map((one) => rounded(one[key] - least[key], 0)).join(', ');
    return { name, sizes: `${size}, ${10 * size}`, 'more ms': more('ms'), 'more MB': more('megabytes') };
  });
}
