import type { Bus } from '../cpu/interpreter.ts';
import { hex } from '../text/hex.ts';
import type { Board } from './board.ts';
import type { CpuDesign } from './design.ts';
import { type PortReader, type PortWriter, readTable, writeTable } from './port-tables.ts';
import type { Scheduler } from './scheduler.ts';
import type { TraceListener } from './trace.ts';
import type { Warnings } from './warnings.ts';

/** Carries one processor's port accesses to the board, each at its exact cycle. */
export class PortBus implements Bus {
  readonly state = { lastRead: 0 };
  trace: TraceListener | undefined = undefined;
  private readonly scheduler: Scheduler;
  private readonly readers: (PortReader | undefined)[];
  private readonly writers: (PortWriter | undefined)[];
  /** By port: bit 0 once an unwired read has been reported, bit 1 for a write. */
  private readonly reported = new Uint8Array(256);

  constructor(
    board: Board,
    private readonly cpu: CpuDesign,
    private readonly warnings: Warnings,
  ) {
    this.scheduler = board.scheduler;
    this.readers = readTable(board, cpu.reads);
    this.writers = writeTable(board, cpu.writes);
  }

  link(): void {
    for (const writer of new Set(this.writers)) writer?.link();
  }

  read(port: number, slot: number, address: number): number {
    // An INPUT sees the board as it is in its second cycle.
    this.scheduler.advance(slot + 1);
    const reader = this.readers[port];
    const { unmapped } = this.cpu;
    const value = reader ? reader.peek() : unmapped === 'last' ? this.state.lastRead : unmapped;
    if (unmapped === 'last') this.state.lastRead = value;
    if (!reader) this.reportUnwired('read', port, address);
    // Before the next cycle's events: a flag set then survives the read, and a full FIFO loses nothing.
    else for (const effect of reader.effects) if (effect(slot + 2)) this.scheduler.now = slot + 2;
    this.trace?.({ cycle: slot, cpu: this.cpu.name, kind: 'read', port, value });
    return value;
  }

  write(port: number, value: number, slot: number, address: number): void {
    // An OUTPUT shows from the cycle after its second.
    this.scheduler.advance(slot + 2);
    const writer = this.writers[port];
    if (writer) writer.write(value, slot + 2);
    else this.reportUnwired('write', port, address);
    this.trace?.({ cycle: slot, cpu: this.cpu.name, kind: 'write', port, value });
  }

  private reportUnwired(map: 'read' | 'write', port: number, address: number): void {
    const bit = map === 'read' ? 1 : 2;
    const reported = this.reported[port] ?? 0;
    if (reported & bit) return;
    this.reported[port] = reported | bit;
    const key = `0x${hex(port, 2)}`;
    this.warnings.add(
      this.cpu,
      address,
      `nothing is wired to a ${map} of port ${key}`,
      `add "${key}" to "${map}" in the setup`,
    );
  }
}
