import { execFileSync, spawn } from 'node:child_process';
import path from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium } from 'playwright-core';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { sandboxFlags } from '../../host/electron-runtime.ts';
import { listExamples } from '../../host/examples.ts';
import { PACKAGE_ROOT } from '../../host/package-root.ts';
import { folderWith } from '../support/command.ts';

const UNPACKED = path.join(
  PACKAGE_ROOT,
  'release',
  process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`,
);
const EXECUTABLE = path.join(UNPACKED, 'blazelab-desktop');

/** The fuses shut Node's inspector, which Playwright's own launcher needs, so this attaches to the page alone. */
async function launchPackaged(...files) {
  const { folder } = folderWith({});
  const app = spawn(
    EXECUTABLE,
    [...sandboxFlags(), '--remote-debugging-port=0', `--user-data-dir=${folder}`, ...files],
    { cwd: folder, detached: true },
  );
  const exited = new Promise((resolve) => app.once('close', resolve));
  onTestFinished(() => process.kill(-app.pid, 'SIGKILL') && exited);
  let said = '';
  for (const stream of [app.stdout, app.stderr]) stream.on('data', (bytes) => (said += bytes));
  await expect.poll(() => said).toMatch(/ws:[^]*open in its own window/);
  return (await chromium.connectOverCDP(/ws:\S+/.exec(said)[0])).contexts()[0].pages()[0];
}

describe.runIf(process.platform === 'linux')('the unpacked Linux app', () => {
  beforeAll(
    () =>
      void execFileSync(process.execPath, ['build/run.js', 'build/package.ts', '--unpacked'], {
        cwd: PACKAGE_ROOT,
      }),
    600_000,
  );

  test('has its fuses hardened', async () => {
    const wire = await getCurrentFuseWire(EXECUTABLE);
    const states = [
      'RunAsNode',
      'EnableNodeOptionsEnvironmentVariable',
      'EnableNodeCliInspectArguments',
      'OnlyLoadAppFromAsar',
    ].map((name) => String.fromCharCode(wire[FuseV1Options[name]]));
    expect(states.join('')).toBe('0001');
  });

  test('opens on the running demo', async () => {
    const page = await launchPackaged();
    await page.getByRole('switch', { name: 'SW2' }).click();
    await page.getByRole('img', { name: 'LD2 on' }).waitFor();
    await expect.poll(() => page.locator('.xterm-rows').innerText()).toContain('5535');
  });

  test.each(listExamples())('passes the tests of its own $name example', async ({ name, title }) => {
    const page = await launchPackaged(
      path.join(UNPACKED, `resources/app.asar/examples/${name}/${name}.board.json`),
    );
    await expect.poll(() => page.title()).toContain(title);
    await page.getByRole('tab', { name: 'Tests' }).click();
    await page.getByRole('button', { name: 'Run tests' }).click();
    await expect.poll(() => page.getByRole('button', { name: /^Go to the end/ }).count()).toBeGreaterThan(0);
    await page.getByRole('button', { name: 'Run tests' }).waitFor();
    expect(await page.getByText(/passed, /).innerText()).toMatch(/, 0 failed/);
  });
});
