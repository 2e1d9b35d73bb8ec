import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../host/package-root.ts';
import { Recovery } from '../../host/workspace/recovery.ts';
import { folderWith } from '../support/command.ts';
import { setupFiles } from '../support/rig.ts';
import { workspaceWith } from '../support/workspace.ts';

const EDIT_LENGTH = 200_015;

function save(fault, { wrapper = [], before = 'true' } = {}) {
  const [{ folder, read }, journals] = [folderWith({}), folderWith({}).folder];
  const [command, ...words] = [...wrapper, 'sh', '-c', `${before} && exec "$@"`, folder];
  const result = spawnSync(
    command,
    [...words, process.execPath, 'build/run.js', 'test/host/saving-app.ts', folder, fault, journals],
    { cwd: PACKAGE_ROOT, encoding: 'utf8' },
  );
  fs.chmodSync(folder, 0o755);
  return { ...result, read, journals };
}

const refusal = (cause) => ({
  saved: false,
  notices: [expect.stringContaining(cause)],
  inHand: [EDIT_LENGTH],
  files: ['a.psm'],
  onDisk: 'LOAD s0, 01\n',
});

test('a kill halfway through a save leaves the old file whole, and the edit to recover', () => {
  const { signal, read, journals } = save('kill');
  expect([signal, read('a.psm')]).toEqual(['SIGKILL', 'LOAD s0, 01\n']);
  expect(new Recovery(journals).claim().unsaved.map(({ text }) => text.length)).toEqual([EDIT_LENGTH]);
});

test('a full disk leaves the old file whole and the edit in hand', () => {
  const small = { wrapper: ['unshare', '-rm'], before: 'mount -t tmpfs -o size=64k none "$0"' };
  const mayMount =
    spawnSync('unshare', ['-rm', 'sh', '-c', small.before, folderWith({}).folder]).status === 0;
  // Where no disk may be mounted, the kernel's limit on file size cuts the write short in the same way.
  const { stdout } = save('full', mayMount ? small : { before: 'ulimit -f 64' });
  expect(JSON.parse(stdout)).toEqual(
    refusal(mayMount ? 'the disk is full' : 'larger than the system allows'),
  );
});

test('a read-only folder leaves the old file whole and the edit in hand', () => {
  expect(JSON.parse(save('read-only').stdout)).toEqual(refusal('permission is denied'));
});

test.each([
  ['later', false, 'LOAD s0, 03', 'LOAD s0, 02'],
  ['mine', true, 'LOAD s0, 02', 'LOAD s0, 02'],
  ['theirs', true, 'LOAD s0, 03', 'LOAD s0, 03'],
])(
  'a file changed outside while edited here asks first, and heeds "%s"',
  async (answer, saved, onDisk, inEditor) => {
    const { workspace, seen, at, read } = workspaceWith(setupFiles({}));
    await workspace.open(at('main.board.json'));
    workspace.edit(at('main.psm'), 'LOAD s0, 02');
    seen.answers = [answer];
    fs.writeFileSync(at('main.psm'), 'LOAD s0, 03');
    expect(await workspace.save()).toBe(saved);
    expect([seen.asked[0], read('main.psm'), workspace.project.documents.get(at('main.psm')).text]).toEqual([
      ['whichVersion', at('main.psm')],
      onDisk,
      inEditor,
    ]);
  },
);

test.each(['a.board.json', 'a.state.json', 'a.test.json'])(
  '%s of a newer version is refused untouched',
  async (name) => {
    const text = '{ "version": 2, "parts": { "sw": { "type": "switches" } } }';
    const { blazelab } = folderWith({ [name]: text });
    expect(blazelab([name.includes('test') ? 'test' : 'run', name])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('newer BlazeLab'),
    });
    const { workspace, seen, at, read } = workspaceWith({ [name]: text });
    await workspace.open(at(name));
    expect(seen.runs).toEqual([]);
    await workspace.save();
    expect(read(name)).toBe(text);
  },
);

test("recovery leaves alone a living app's journal, and one that it cannot read", () => {
  const journal = fs.readFileSync(path.join(PACKAGE_ROOT, 'test/frozen/1/unsaved.json'), 'utf8');
  const files = { [`${process.ppid}-1.json`]: journal, [`${process.pid}-1.json`]: '{ "version": 2 }' };
  const { folder } = folderWith(files);
  expect(new Recovery(folder).claim()).toBeUndefined();
  expect(fs.readdirSync(folder).sort()).toEqual(Object.keys(files).sort());
});
