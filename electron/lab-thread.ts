import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Design } from '../core/board/design.ts';
import type { Command, Frame } from '../core/lab/protocol.ts';
import type { WindowEvents } from '../core/lab/window-protocol.ts';
import { PACKAGE_ROOT } from '../host/package-root.ts';
import type { FromLab, Queries, ToLab } from './lab-messages.ts';
import { type SavedRun, withSavedPrograms } from '../core/lab/state/state-file.ts';

/** The main thread's handle on the lab. */
export class LabThread {
  /** What is on the board. */
  loaded: WindowEvents['design'] | undefined;
  /** The processor that the debugger is on. */
  focus: string | undefined;
  private readonly worker = new Worker(join(PACKAGE_ROOT, 'dist', 'lab-worker.js'));
  private readonly waiting = new Map<number, (value: unknown) => void>();
  private lastQuery = 0;

  constructor(onFrame: (frame: Frame) => void) {
    this.worker.on('message', (message: FromLab) => {
      if (message.kind === 'frame') {
        this.focus = message.frame.debug?.focus;
        onFrame(message.frame);
        return;
      }
      this.waiting.get(message.id)?.(message.value);
      this.waiting.delete(message.id);
    });
  }

  load(design: Design, keep: string[], saved?: SavedRun): WindowEvents['design'] {
    this.send({ type: 'load', design, keep, saved });
    return (this.loaded = {
      design: saved ? withSavedPrograms(design, saved) : design,
      generation: (this.loaded?.generation ?? 0) + 1,
    });
  }

  send(command: Command): void {
    this.post({ kind: 'command', command });
  }

  wantFrame(): void {
    this.post({ kind: 'wantFrame' });
  }

  ask<Name extends keyof Queries>(
    name: Name,
    ...args: Parameters<Queries[Name]>
  ): Promise<ReturnType<Queries[Name]>> {
    return new Promise((resolve) => {
      this.waiting.set(++this.lastQuery, resolve as (value: unknown) => void);
      this.post({ kind: 'query', id: this.lastQuery, name, args });
    });
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }

  private post(message: ToLab): void {
    this.worker.postMessage(message);
  }
}
