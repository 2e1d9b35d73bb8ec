import { defaultSetup } from '../core/board/default-setup.ts';
import type { Design } from '../core/board/design.ts';
import { isSetupPath, loadDesign, type LoadOptions } from '../core/board/load.ts';
import type { FileReader } from '../core/text/files.ts';
import { diskFiles } from '../host/disk-files.ts';
import { examplePath } from '../host/examples.ts';
import { CATALOGUE } from '../peripherals/index.ts';
import { loaded } from './report.ts';

/** Loads a setup, a bare firmware file on the default setup, or with no file the demo. */
export function openDesign(file = examplePath('demo'), { firmware }: LoadOptions = {}): Design {
  const setup = isSetupPath(file) ? undefined : defaultSetup(file, diskFiles);
  const files: FileReader = {
    ...diskFiles,
    read: (path) => (path === setup?.path ? setup.text : diskFiles.read(path)),
  };
  const { design, diagnostics } = loadDesign(setup?.path ?? file, files, CATALOGUE, {
    firmware: firmware ?? (setup && file),
  });
  return loaded(design, diagnostics);
}
