// Millions of instructions a second: translated, interpreted, and the native baseline.
import fs from 'node:fs';
import path from 'node:path';
import { blazelab, median, rounded, timed, workload, WORKLOAD_NAMES, WORKLOADS } from './measure.ts';

const CYCLES = 1_600_000_000;
const ROUNDS = 3;

export default function speed(scratch) {
  const [baseline, image] = ['baseline', 'image.hex'].map((name) => path.join(scratch, name));
  timed('cc', ['-O2', '-o', baseline, path.join(WORKLOADS, 'baseline.c')]);
  return WORKLOAD_NAMES.map((name) => {
    const { parts, cpus } = JSON.parse(fs.readFileSync(workload(name), 'utf8'));
    const run = (cycles, ...more) =>
      blazelab(['run', workload(name), '--for', `${cycles} clk`, '--speed', 'max', '--json', ...more]);
    const rate = (cycles, measure) => cycles / 2e6 / median(Array.from({ length: ROUNDS }, measure));
    const ours = (cycles, ...more) => rate(cycles, () => run(cycles, ...more).seconds - run(2).seconds);
    const row = {
      name,
      translated: Math.round(ours(CYCLES)),
      interpreted: Math.round(ours(CYCLES / 16, '--interpreter')),
    };
    // The baseline is a KCPSM3.
    if (cpus.main.type !== 'kcpsm3') return row;

    fs.writeFileSync(
      image,
      blazelab(['asm', path.join(WORKLOADS, cpus.main.firmware), '--cpu', 'kcpsm3', '--stdout']).stdout,
    );
    const { registers } = JSON.parse(run(CYCLES).stdout).cpus.main;
    const native = rate(CYCLES, () => {
      const { stdout, seconds } = timed(baseline, [image, CYCLES, parseInt(parts.tick?.period ?? 0)]);
      if (`${JSON.parse(stdout)}` !== `${registers}`)
        throw new Error(`${name} ends with other registers than the baseline`);
      return seconds;
    });
    return { ...row, baseline: Math.round(native), ratio: rounded(row.translated / native) };
  });
}
