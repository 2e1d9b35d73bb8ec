import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { examplePath } from '../../host/examples.ts';
import { newProject } from '../../host/workspace/new-project.ts';
import { workspaceWith } from '../support/workspace.ts';

const SETUP = `{
  "version": 1, // mine
  "parts": { "sw": { "type": "switches", "value": "0b0000_0000" } },
  "cpus": { "c": { "type": "kcpsm3", "firmware": "src\\\\a.psm" } },
}
`;
const FILES = { 'a.board.json': SETUP, 'src/a.psm': 'LOAD s0, 01\r\n' };

async function opened(file = 'a.board.json') {
  const rig = workspaceWith(FILES);
  await rig.workspace.open(rig.at(file));
  return rig;
}

describe('saving', () => {
  it('writes the switches into the setup, changes nothing else, and restarts nothing', async () => {
    const { workspace, seen, read } = await opened();
    seen.controls = [{ to: 'part', part: 'sw', action: { kind: 'set', value: 5 } }];
    await workspace.save();
    await workspace.save();
    expect(read('a.board.json')).toBe(SETUP.replace('0b0000_0000', '0b00000101'));
    expect(seen.runs).toHaveLength(1);
  });

  it('reloads the firmware, keeping its line ends and the switches', async () => {
    const { workspace, seen, read, at } = await opened();
    workspace.edit(at('src/a.psm'), 'LOAD s0, 02\n');
    await workspace.save();
    expect(read('src/a.psm')).toBe('LOAD s0, 02\r\n');
    expect([seen.runs[1].design.cpus[0].program.words[0], seen.runs[1].keep]).toEqual([2, ['sw']]);
  });

  it('still finds the firmware from another folder', async () => {
    const { workspace, seen, read, at } = await opened();
    seen.answers = [at('deep/er/b.board.json')];
    await workspace.saveAs();
    expect(read('deep/er/b.board.json')).toBe(SETUP.replace('src\\\\a.psm', '../../src/a.psm'));
    expect([read('a.board.json'), workspace.view().stale]).toEqual([SETUP, false]);
  });

  it('saves bare firmware without making a setup', async () => {
    const { workspace, at } = await opened('src/a.psm');
    workspace.edit(at('src/a.psm'), 'LOAD s0, 03\n');
    expect(await workspace.save()).toBe(true);
    expect(fs.readdirSync(at('src'))).toEqual(['a.psm']);
  });

  it.each([
    ['a new project', newProject],
    ['an example', () => examplePath('blink')],
  ])('copies %s, and asks before replacing firmware', async (_, source) => {
    const { workspace, seen, read, at } = await opened();
    await workspace.open(source());
    seen.answers = [at('src/a.board.json'), false, at('src/b.board.json')];
    expect([await workspace.save(), await workspace.save()]).toEqual([false, true]);
    expect(read('src/a.psm')).toBe(FILES['src/a.psm']);
    expect(workspace.view()).toMatchObject({
      stale: false,
      documents: [{ name: 'b.board.json' }, { name: 'b.psm' }],
    });
  });
});

describe('opening', () => {
  it('leaves everything as it was when the file cannot be read', async () => {
    const { workspace, seen, at } = await opened();
    const before = workspace.view();
    expect(await workspace.open(at('gone.psm'))).toBe(false);
    expect(workspace.view()).toEqual(before);
    expect(seen.notices[0].diagnostics[0].message).toContain('no such file');
  });

  it('shows a broken setup, and leaves the board running', async () => {
    const { workspace, seen, at } = await opened();
    fs.writeFileSync(at('b.board.json'), '{\n "version": 1,,');
    await workspace.open(at('b.board.json'));
    expect(workspace.view()).toMatchObject({ stale: true, diagnostics: [{ line: 2 }] });
    expect(seen.runs).toHaveLength(1);
  });
});
