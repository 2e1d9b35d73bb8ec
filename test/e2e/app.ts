import path from 'node:path';
import { _electron } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { findElectron, sandboxFlags } from '../../host/electron-runtime.ts';
import { PACKAGE_ROOT } from '../../host/package-root.ts';

/** Starts the real app, with its preferences in `folder`. Only the native dialogs are stood in for. */
export async function launch(folder, file?, executable?) {
  const app = await _electron.launch({
    executablePath: executable ?? findElectron(),
    args: [
      ...sandboxFlags(),
      `--user-data-dir=${path.join(folder, '.profile')}`,
      ...(executable ? [] : [PACKAGE_ROOT]),
      ...(file ? [file] : []),
    ],
    cwd: folder,
  });
  const child = app.process();
  const exited = new Promise((resolve) => child.once('exit', resolve));
  const page = await app.firstWindow();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack));
  onTestFinished(async () => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL');
    await exited;
    expect(errors).toEqual([]);
  });
  await page.getByRole('toolbar', { name: 'Run controls' }).waitFor();

  const named = (role, name) => page.getByRole(role, { name, exact: typeof name === 'string' });
  return {
    app,
    page,
    exited,
    named,
    sees: (role, name) => named(role, name).first().waitFor(),
    click: (name) => named('button', name).click(),
    terminal: async () => (await page.locator('.xterm-rows').innerText()).replaceAll('\u00a0', ' '),
    menu: (id) =>
      app.evaluate(({ Menu }, item) => Menu.getApplicationMenu().getMenuItemById(item).click(), id),
    /** What the next dialogs answer: a path for a file dialog, a button's label for a question. */
    answer: (...answers) =>
      app.evaluate(({ dialog }, queue) => {
        globalThis.asked = [];
        dialog.showOpenDialog = async () => ({ filePaths: [queue.shift()] });
        dialog.showSaveDialog = async () => ({ canceled: false, filePath: queue.shift() });
        dialog.showMessageBox = async (_, { message, buttons }) => {
          globalThis.asked.push(message);
          return { response: buttons.indexOf(queue.shift()) };
        };
      }, answers),
    asked: () => app.evaluate(() => globalThis.asked),
    closeWindow: () =>
      app.evaluate(({ BrowserWindow }) => void setTimeout(() => BrowserWindow.getAllWindows()[0].close())),
    async replaceSource(text) {
      await page.locator('.cm-content').click();
      await page.keyboard.press('ControlOrMeta+A');
      await page.keyboard.insertText(text);
    },
  };
}
