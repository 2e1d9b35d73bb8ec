import type { BrowserWindow } from 'electron';
import { dirname } from 'node:path';
import type { WindowEvents } from '../core/lab/window-protocol.ts';
import { isExampleFile } from '../host/examples.ts';
import { RecordFiles } from '../host/record-files.ts';
import { Workspace } from '../host/workspace/workspace.ts';
import { Dialogs } from './dialogs.ts';
import { Exporter } from './exporter.ts';
import { serve, tell } from './gateway.ts';
import { LabThread } from './lab-thread.ts';
import { showMenu } from './menu.ts';
import type { Preferences } from './preferences.ts';
import { formatEdited, vocabularyOf } from '../host/workspace/editing.ts';
import { spellPath } from '../host/workspace/relocate.ts';

/** Joins the window, its workspace and the lab. */
export class Desk {
  readonly workspace: Workspace;
  readonly exporter: Exporter;
  private readonly dialogs: Dialogs;
  private records: RecordFiles | undefined;
  private readonly lab = new LabThread((frame) => {
    if (frame.generation === this.lab.loaded?.generation)
      for (const chunk of frame.records) this.records?.write(chunk);
    this.tell('frame', { ...frame, records: [] });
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
      run: (design, keep, saved) => {
        this.records = new RecordFiles(design, (warning) => {
          this.notify({ message: 'A record file is not being written.', diagnostics: [warning] });
        });
        // A state opens paused, at its very cycle.
        if (saved) this.lab.send({ type: 'pause' });
        this.tell('design', this.lab.load(design, keep ?? [], saved));
        if (!keep && !saved) this.lab.send({ type: 'run' });
      },
      controls: () => this.lab.ask('controls'),
    });
    this.exporter = new Exporter(this.workspace, this.lab, this.dialogs, (notice) => {
      this.notify(notice);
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
        saveTerminal: ({ text }) => this.exporter.text('terminal.txt', text),
        chooseFile: async () => {
          const { setupPath } = workspace.project;
          const path = await this.dialogs.whatToOpen(dirname(setupPath));
          return path && spellPath(setupPath, path);
        },
        vocabulary: ({ path }) => vocabularyOf(workspace.project, path),
        format: ({ path }) => formatEdited(workspace.project, path),
        fullScreen: (on) => {
          this.window.setFullScreen(on);
          this.window.setMenuBarVisibility(!on);
        },
        saveWaves: (sweep) => this.exporter.waves(sweep),
        waves: (sweep) => lab.ask('waves', sweep),
        counts: ({ cpu }) => lab.ask('counts', cpu),
      },
      (path) => workspace.open(path),
    );
  }
}
