// Runs before anything is installed, so it is plain JavaScript and uses only Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {{ version?: string, devDependencies?: Record<string, string> }} Manifest */

/**
 * @param {string} path
 * @returns {unknown}
 */
function readJson(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

/**
 * Whether each direct dependency is there, in the version that the lock file names.
 * @param {string} root
 * @returns {boolean}
 */
export function isInstalled(root) {
  const lock = /** @type {{ packages: Record<string, Manifest> }} */ (
    readJson(join(root, 'package-lock.json'))
  );
  return Object.keys(lock.packages['']?.devDependencies ?? {}).every((name) => {
    const folder = `node_modules/${name}`;
    const installed = /** @type {Manifest | undefined} */ (readJson(join(root, folder, 'package.json')));
    return installed?.version === lock.packages[folder]?.version;
  });
}

/**
 * npm reports on standard error, which leaves standard output to the command that was asked for.
 * @param {string} root
 * @returns {boolean} Whether it worked.
 */
export function install(root) {
  const verb = existsSync(join(root, 'node_modules')) ? 'install' : 'ci';
  const command = `npm ${verb} --include=dev --no-audit --no-fund --loglevel=error`;
  return spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] }).status === 0;
}
