import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import packageJson from '../../package.json' with { type: 'json' };

export const BIN = path.join(import.meta.dirname, '../..', packageJson.bin.blazelab);

/** A folder of files for the length of one test, and the built command to run in it. */
export function folderWith(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'blazelab-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return {
    folder,
    read: (name) => fs.readFileSync(path.join(folder, name), 'utf8'),
    blazelab: (args, options?) =>
      spawnSync(process.execPath, [BIN, ...args], {
        cwd: folder,
        encoding: 'utf8',
        input: '',
        timeout: 60_000,
        ...options,
      }),
  };
}
