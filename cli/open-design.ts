import type { Design } from '../core/board/design.ts';
import { loadDesign, type LoadOptions } from '../core/board/load.ts';
import { openFile } from '../core/lab/open-file.ts';
import type { SavedRun } from '../core/lab/state/state-file.ts';
import { fileError, hasErrors } from '../core/text/diagnostic.ts';
import { diskFiles } from '../host/disk-files.ts';
import { examplePath } from '../host/examples.ts';
import { CATALOGUE } from '../peripherals/index.ts';
import { Failure, loaded } from './report.ts';

/** Loads a setup, a state, a bare firmware file on the default setup, or with no file the demo. */
export function openDesign(
  file = examplePath('demo'),
  { firmware }: LoadOptions = {},
): { design: Design; saved?: SavedRun } {
  const { setupPath, files, saved, notes } = openFile(file, diskFiles);
  if (hasErrors(notes)) throw new Failure(notes);
  if (saved && firmware !== undefined)
    throw new Failure([
      fileError(file, 'a state goes on with its own firmware', 'give --firmware a setup instead'),
    ]);
  const isBare = !saved && setupPath !== file;
  const { design, diagnostics } = loadDesign(setupPath, files, CATALOGUE, {
    firmware: firmware ?? (isBare ? file : undefined),
  });
  return { design: loaded(design, [...notes, ...diagnostics]), saved };
}
