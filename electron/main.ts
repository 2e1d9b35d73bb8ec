import { app } from 'electron';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { examplePath } from '../host/examples.ts';
import { WINDOW_IS_OPEN } from '../host/launch-desktop.ts';
import { Desk } from './desk.ts';
import { declareScheme, PAGE, servePage } from './page.ts';
import { Preferences } from './preferences.ts';
import { createWindow } from './window.ts';

/** Under `electron FOLDER FILE` the first word is the app itself. */
function fileArgument(): string | undefined {
  const file = process.argv.slice(1).filter((word) => !word.startsWith('-'))[process.defaultApp ? 1 : 0];
  return file && resolve(file);
}

let asked = fileArgument();
let desk: Desk | undefined;

async function start(): Promise<void> {
  servePage();
  const preferences = new Preferences(join(app.getPath('userData'), 'preferences.json'));
  const window = createWindow(preferences);
  desk = new Desk(window, preferences);
  const [last] = preferences.stored.recent;
  const first = asked ?? (last !== undefined && existsSync(last) ? last : undefined);
  if (first === undefined || !(await desk.workspace.open(first)))
    await desk.workspace.open(examplePath('demo'));
  await window.loadURL(PAGE);
  console.log(WINDOW_IS_OPEN);
}

declareScheme();
app.on('open-file', (event, path) => {
  event.preventDefault();
  asked = path;
  void desk?.workspace.open(path);
});
app.on('window-all-closed', () => {
  app.quit();
});
// Not awaited: Electron becomes ready only after this module has run to its end.
void app.whenReady().then(start);
