import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

function bytesUnder(folder: string): number {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' }).reduce(
      (sum, name) => sum + statSync(join(folder, name)).size,
      0,
    );
  } catch {
    // Not there yet, or being moved.
    return 0;
  }
}

/**
 * Runs a Node script that downloads into the temporary folder and unpacks into `destination`.
 * A slow download may take as long as it needs; one that writes nothing for `patienceMs` is ended.
 */
export async function runInstaller(script: string, destination: string, patienceMs: number): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'blazelab-download-'));
  const installer = spawn(process.execPath, [script], {
    stdio: 'ignore',
    env: { ...process.env, TMPDIR: scratch, TEMP: scratch, TMP: scratch },
  });
  const written = (): number => bytesUnder(scratch) + bytesUnder(destination);
  let before = written();
  const watchdog = setInterval(() => {
    const now = written();
    if (now === before) installer.kill('SIGKILL');
    before = now;
  }, patienceMs);
  try {
    await once(installer, 'exit');
  } finally {
    clearInterval(watchdog);
    rmSync(scratch, { recursive: true, force: true });
  }
}
