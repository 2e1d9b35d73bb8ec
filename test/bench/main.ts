// npm run bench [NAME...]: prints figures, and asserts none of them.
import fs from 'node:fs';
import os from 'node:os';
import debugging from './debugging.ts';
import desktop from './desktop.ts';
import { SCRATCH } from './measure.ts';
import memory from './memory.ts';
import realTime from './real-time.ts';
import scaling from './scaling.ts';
import speed from './speed.ts';
import translation from './translation.ts';

const BENCHMARKS = { speed, translation, 'real-time': realTime, memory, debugging, scaling, desktop };

const names = process.argv.slice(2);
try {
  for (const name of names.length > 0 ? names : ['speed']) {
    if (!Object.hasOwn(BENCHMARKS, name)) {
      console.error(`There is no benchmark "${name}". There are: ${Object.keys(BENCHMARKS).join(', ')}.`);
      process.exitCode = 2;
      break;
    }
    console.log(`${name}, on ${os.cpus()[0].model} with Node ${process.versions.node}`);
    console.table(await BENCHMARKS[name](SCRATCH));
  }
} finally {
  fs.rmSync(SCRATCH, { recursive: true });
}
