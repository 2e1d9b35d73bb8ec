import { type FSWatcher, watch } from 'node:fs';
import { basename, dirname } from 'node:path';

/** Editors save in several steps; this lets them finish. */
const SETTLE_MS = 80;

/** Tells when some files may have changed. It watches their folders, as a save often replaces the file. */
export class Watcher {
  private watchers: FSWatcher[] = [];
  private timer: NodeJS.Timeout | undefined;

  /** `alsoNamed` matches new files that count too, in the same folders. */
  constructor(
    private readonly onChange: () => void,
    private readonly alsoNamed?: RegExp,
  ) {}

  follow(paths: Iterable<string>): void {
    const files = [...paths];
    const names = new Set(files.map((path) => basename(path).toLowerCase()));
    const before = this.watchers;
    this.watchers = [...new Set(files.map(dirname))].flatMap((folder) => {
      try {
        const watcher = watch(folder, (_, name) => {
          if (name !== null && !names.has(name.toLowerCase()) && !this.alsoNamed?.test(name)) return;
          clearTimeout(this.timer);
          this.timer = setTimeout(this.onChange, SETTLE_MS);
        });
        return [watcher.on('error', () => undefined)];
      } catch {
        // A folder that is missing, or inside the packaged app, has nothing to tell.
        return [];
      }
    });
    for (const watcher of before) watcher.close();
  }

  close(): void {
    clearTimeout(this.timer);
    this.follow([]);
  }
}
