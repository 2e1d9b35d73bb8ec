import { app } from 'electron';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { examplePath } from '../host/examples.ts';
import { WINDOW_IS_OPEN } from '../host/launch-desktop.ts';
import { Desk } from './desk.ts';
import { declareScheme, PAGE, servePage } from './page.ts';
import { Preferences } from './preferences.ts';
import { createWindow } from './window.ts';
import { Recovery } from '../host/workspace/recovery.ts';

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
  desk = new Desk(window, preferences, new Recovery(join(app.getPath('userData'), 'unsaved')));
  const { workspace } = desk;
  const [last] = preferences.stored.recent;
  const first = asked ?? (last !== undefined && existsSync(last) ? last : undefined);
  const isRecovered = await desk.recover();
  if (!isRecovered && (first === undefined || !(await workspace.open(first))))
    await workspace.open(examplePath('demo'));
  await window.loadURL(PAGE);
  console.log(WINDOW_IS_OPEN);
  // These may ask questions, which need the window behind them.
  if (isRecovered)
    await (asked === undefined || asked === workspace.project.opened
      ? workspace.current()
      : workspace.open(asked));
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
