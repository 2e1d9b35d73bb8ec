import type { BrowserWindow } from 'electron';
import { dirname } from 'node:path';
import type { WindowEvents } from '../core/lab/window-protocol.ts';
import { writeAtomically } from '../host/atomic-write.ts';
import { isExampleFile } from '../host/examples.ts';
import { causeOf } from '../host/file-faults.ts';
import { Workspace } from '../host/workspace/workspace.ts';
import { Dialogs } from './dialogs.ts';
import { serve, tell } from './gateway.ts';
import { LabThread } from './lab-thread.ts';
import { showMenu } from './menu.ts';
import type { Preferences } from './preferences.ts';

/** Joins the window, its workspace and the lab. */
export class Desk {
  readonly workspace: Workspace;
  private readonly dialogs: Dialogs;
  private readonly lab = new LabThread((frame) => {
    this.tell('frame', frame);
  });
  /** Held until the page listens. */
  private earlyNotices: WindowEvents['notice'][] | undefined = [];

  constructor(
    private readonly window: BrowserWindow,
    readonly preferences: Preferences,
  ) {
    this.dialogs = new Dialogs(window);
    this.workspace = new Workspace({
      ask: this.dialogs,
      show: (view) => {
        this.tell('workspace', view);
      },
      notify: (notice) => {
        this.notify(notice);
      },
      remember: (path) => {
        preferences.addRecent(path);
        showMenu(this);
      },
      run: (design, keep) => {
        this.tell('design', this.lab.load(design, keep ?? []));
        if (!keep) this.lab.send({ type: 'run' });
      },
      controls: () => this.lab.ask('controls'),
    });
    this.listen();
    showMenu(this);
    window.on('close', (event) => {
      event.preventDefault();
      void this.workspace.close().then((closed) => {
        if (closed) window.destroy();
      });
    });
  }

  tell<Name extends keyof WindowEvents>(name: Name, payload: WindowEvents[Name]): void {
    tell(this.window, name, payload);
  }

  async chooseAndOpen(): Promise<void> {
    const latest = this.preferences.stored.recent.find((path) => !isExampleFile(path));
    const path = await this.dialogs.whatToOpen(latest && dirname(latest));
    if (path !== undefined) await this.workspace.open(path);
  }

  private notify(notice: WindowEvents['notice']): void {
    if (this.earlyNotices) this.earlyNotices.push(notice);
    else this.tell('notice', notice);
  }

  private listen(): void {
    const { lab, workspace } = this;
    serve(
      this.window,
      {
        ready: () => {
          this.tell('workspace', workspace.view());
          if (lab.loaded) this.tell('design', lab.loaded);
          for (const notice of this.earlyNotices ?? []) this.tell('notice', notice);
          this.earlyNotices = undefined;
          lab.wantFrame();
        },
        control: (control) => {
          lab.send(control);
        },
        frameTaken: () => {
          lab.wantFrame();
        },
        edit: ({ path, text }) => {
          workspace.edit(path, text);
        },
        save: () => workspace.save(),
        saveTerminal: ({ text }) => this.writeOut('terminal.txt', text),
      },
      (path) => workspace.open(path),
    );
  }

  private async writeOut(suggested: string, text: string): Promise<void> {
    const path = await this.dialogs.whereToWrite(suggested);
    if (path === undefined) return;
    try {
      writeAtomically(path, text);
    } catch (error) {
      this.notify({ message: `${path} could not be saved: ${causeOf(error)}.`, diagnostics: [] });
    }
  }
}
