import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { PACKAGE_ROOT } from '../../host/package-root.ts';
import os from 'node:os';
import { writeHuge } from './huge.ts';
import { listExamples } from '../../host/examples.ts';

export const WORKLOADS = path.join(PACKAGE_ROOT, 'test/bench/workloads');
export const SCRATCH = fs.mkdtempSync(path.join(os.tmpdir(), 'blazelab-bench-'));
writeHuge(SCRATCH);

export const workload = (name) => path.join(name === 'huge' ? SCRATCH : WORKLOADS, `${name}.board.json`);
export const WORKLOAD_NAMES = ['compute', 'large', 'pwm', 'ticker', 'huge'];

export const BOARDS = [
  ...WORKLOAD_NAMES.map((name) => ({ name, path: workload(name) })),
  ...listExamples().map(({ name, path }) => ({ name: `example ${name}`, path })),
];

/** On Linux maxRSS starts at the parent's size, which would hide all below it. VmHWM is the process's own. */
function reportUsage() {
  const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
  const usage = process.resourceUsage();
  if (existsSync('/proc/self/status'))
    usage.maxRSS = Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
  console.error(JSON.stringify(usage));
}

const REPORT_USAGE = `data:text/javascript,${encodeURIComponent(`process.on('exit', ${reportUsage})`)}`;

export function timed(command, args, stdout = 'pipe') {
  const start = performance.now();
  const result = spawnSync(command, args.map(String), {
    encoding: 'utf8',
    stdio: ['ignore', stdout, 'pipe'],
  });
  if (result.status !== 0) throw result.error ?? new Error(result.stderr);
  return { ...result, seconds: (performance.now() - start) / 1000 };
}

/** Runs the built command, and gives its wall time, processor time and peak memory. */
export function blazelab(args, stdout?) {
  const result = timed(
    process.execPath,
    ['--import', REPORT_USAGE, path.join(PACKAGE_ROOT, 'dist/blazelab.js'), ...args],
    stdout,
  );
  const usage = JSON.parse(result.stderr.trim().split('\n').at(-1));
  return { ...result, busy: (usage.userCPUTime + usage.systemCPUTime) / 1e6, megabytes: usage.maxRSS / 1024 };
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
export const rounded = (number, digits = 1) => Number(number.toFixed(digits));
