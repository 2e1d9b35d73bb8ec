import { expect, onTestFinished } from 'vitest';
import { startApp } from './start-app.ts';

/** The real app for the length of one test. Only the native dialogs are stood in for. */
export async function launch(folder, file?, executable?) {
  const { app, page, exited, errors, kill } = await startApp(folder, file, executable);
  onTestFinished(async () => {
    await kill();
    expect(errors).toEqual([]);
  });

  const named = (role, name) => page.getByRole(role, { name, exact: typeof name === 'string' });
  return {
    app,
    page,
    exited,
    errors,
    kill,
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
