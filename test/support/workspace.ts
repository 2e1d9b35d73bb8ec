import path from 'node:path';
import { onTestFinished } from 'vitest';
import { Workspace } from '../../host/workspace/workspace.ts';
import { folderWith } from './command.ts';

/** A workspace on real files. `answers` are given to its questions in turn. */
export function workspaceWith(files) {
  const { folder, read } = folderWith(files);
  const seen = { asked: [], answers: [], notices: [], runs: [], controls: [] };
  const question = (name) => async (subject) => {
    seen.asked.push([name, subject]);
    return seen.answers.shift();
  };
  const workspace = new Workspace({
    ask: Object.fromEntries(
      ['aboutUnsaved', 'whereToSave', 'mayOverwrite', 'whichVersion'].map((name) => [name, question(name)]),
    ),
    show: () => undefined,
    remember: () => undefined,
    notify: (notice) => seen.notices.push(notice),
    run: (design, keep) => seen.runs.push({ design, keep }),
    controls: async () => seen.controls,
  });
  onTestFinished(async () => {
    seen.answers = ['discard'];
    await workspace.close();
  });
  return { workspace, seen, read, folder, at: (name) => path.join(folder, name) };
}
