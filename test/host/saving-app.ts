// An app that edits FOLDER/a.psm, meets a fault on saving, and prints what is left. It needs a process of its own.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { Recovery } from '../../host/workspace/recovery.ts';
import { Workspace } from '../../host/workspace/workspace.ts';

const [folder, fault, journals] = process.argv.slice(2);
const file = path.join(folder, 'a.psm');
const NOBODY = 65534;

const FAULTS = {
  kill() {
    new Recovery(journals).keep(workspace.project);
    fs.writeFileSync = (descriptor, data) => {
      fs.writeSync(descriptor, data.subarray(0, data.length / 2));
      process.kill(process.pid, 'SIGKILL');
    };
    syncBuiltinESMExports();
  },
  'read-only'() {
    fs.chmodSync(file, 0o666);
    fs.chmodSync(folder, 0o555);
    // Permissions do not bind root.
    if (process.getuid() === 0) process.setuid(NOBODY);
  },
};

const notices = [];
const ignore = () => undefined;
const workspace = new Workspace({
  show: ignore,
  remember: ignore,
  run: ignore,
  controls: async () => [],
  notify: ({ message }) => notices.push(message),
});
fs.writeFileSync(file, 'LOAD s0, 01\n');
await workspace.open(file);
workspace.edit(file, `LOAD s0, 02 ; ${'x'.repeat(200_000)}\n`);
FAULTS[fault]?.();
const saved = await workspace.save();
const inHand = workspace.project.unsaved.map(({ text }) => text.length);
console.log(
  JSON.stringify({
    saved,
    notices,
    inHand,
    files: fs.readdirSync(folder),
    onDisk: fs.readFileSync(file, 'utf8'),
  }),
);
process.exit();
