// Where an Electron executable can be had.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { runInstaller } from './run-installer.ts';
import { PACKAGE_ROOT } from './package-root.ts';

/** A download that has brought nothing for this long is out of reach. */
const DOWNLOAD_PATIENCE_MS = 20_000;

export const OFFLINE_VERSION = '33.2.1';
export const OFFLINE_RUNTIME_FITS = process.platform === 'linux' && process.arch === 'x64';

/** Where `npm run setup:runtime` puts its Electron: outside the checkout, so that every clone finds it. */
export function offlineRuntimeFolder(): string {
  return join(
    process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
    'blazelab',
    `electron-${OFFLINE_VERSION}`,
  );
}

function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** An executable that is already on this machine. Loading the electron package instead would start a download. */
export function findElectron(): string | undefined {
  const folder = electronPackage();
  const record = folder && join(folder, 'path.txt');
  const name = record && existsSync(record) ? readFileSync(record, 'utf8') : 'electron';
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (override) return join(override, name);
  return [folder && join(folder, 'dist', name), join(offlineRuntimeFolder(), 'electron')].find(
    (path) => path !== undefined && existsSync(path),
  );
}

/** Finds Electron, or has its package download it. */
export async function obtainElectron(): Promise<{ executable: string } | { unavailable: string }> {
  const present = findElectron();
  if (present) return { executable: present };
  const folder = electronPackage();
  if (!folder)
    return { unavailable: 'Electron is not installed. Run "npm install electron@45" and try again.' };

  console.error('Downloading Electron, once only...');
  await runInstaller(join(folder, 'install.js'), join(folder, 'dist'), DOWNLOAD_PATIENCE_MS);
  const executable = findElectron();
  if (executable) return { executable };
  const isCheckout = existsSync(join(PACKAGE_ROOT, 'build'));
  const otherwise =
    OFFLINE_RUNTIME_FITS && isCheckout ? ', or run "npm run setup:runtime" to get one through npm' : '';
  return {
    unavailable: `Electron could not be downloaded.\nCheck the connection and try again${otherwise}.`,
  };
}

/** Chromium refuses to start its sandbox as root, and only then is it turned off. */
export function sandboxFlags(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

export function hasDisplay(): boolean {
  if (process.platform === 'win32' || process.platform === 'darwin') return true;
  return [process.env.DISPLAY, process.env.WAYLAND_DISPLAY].some(Boolean);
}
