import { readdirSync } from 'node:fs';
import { join } from 'node:path';

export const TEST_FILE = /\.test\.json$/i;

/** Every NAME.test.json in a folder and below it, in the same order on every machine. Undefined if it is no folder. */
export function findTests(folder: string, depth = Infinity): string[] | undefined {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (!entry.isDirectory()) return TEST_FILE.test(entry.name) ? [path] : [];
        return depth === 0 || /^\.|^node_modules$/.test(entry.name) ? [] : (findTests(path, depth - 1) ?? []);
      });
  } catch {
    return undefined;
  }
}
