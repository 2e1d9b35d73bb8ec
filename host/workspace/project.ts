import { defaultSetup } from '../../core/board/default-setup.ts';
import { isSetupPath, loadDesign, type LoadResult } from '../../core/board/load.ts';
import { CATALOGUE } from '../../peripherals/index.ts';
import { diskFiles } from '../disk-files.ts';
import { isExampleFile } from '../examples.ts';
import { Document } from './document.ts';

/** A setup and the files it is made from, as they stand in the editor. */
export class Project {
  readonly documents = new Map<string, Document>();
  /** Every file that the last load looked for, found or not. */
  readonly wanted = new Set<string>();

  /** `opened` is the file that brings it back, and `drafts` the files that exist only here. */
  constructor(
    readonly setupPath: string,
    readonly opened: string | undefined,
    drafts: Readonly<Record<string, string>> = {},
  ) {
    for (const [path, text] of Object.entries(drafts))
      this.documents.set(path, new Document(path, text, false));
  }

  /** A setup, or bare firmware on the default setup. */
  static open(path: string): Project {
    if (isSetupPath(path)) return new Project(path, path);
    const setup = defaultSetup(path, diskFiles);
    return new Project(setup.path, path, { [setup.path]: setup.text });
  }

  get setup(): Document | undefined {
    return this.documents.get(this.setupPath);
  }

  get unsaved(): Document[] {
    return [...this.documents.values()].filter(({ unsaved }) => unsaved);
  }

  /** Firmware counts as saved, so that half a line never runs. The setup counts as edited. */
  load(): LoadResult {
    this.wanted.clear();
    const read = (path: string): string => {
      this.wanted.add(path);
      // Bundled examples are only ever copied.
      const document =
        this.documents.get(path) ?? new Document(path, diskFiles.read(path), !isExampleFile(path));
      this.documents.set(path, document);
      return path === this.setupPath ? document.text : document.saved;
    };
    const result = loadDesign(this.setupPath, { ...diskFiles, read }, CATALOGUE);
    for (const { path, unsaved } of this.documents.values()) {
      if (result.design && !unsaved && !this.wanted.has(path)) this.documents.delete(path);
    }
    return result;
  }
}
