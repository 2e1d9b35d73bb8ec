import type { Access, Bus } from '../cpu/chip.ts';
import { LAYOUT, UNKNOWN } from '../cpu/layout.ts';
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
  /** A listener must see every access, so nothing is memoised while there is one. */
  trace: TraceListener | undefined = undefined;
  private readonly scheduler: Scheduler;
  private readonly readers: PortReader[];
  private readonly writers: PortWriter[];
  private readonly constantWriters: PortWriter[];
  private readonly repeatsLastRead: boolean;
  private readonly reported = {
    read: new Set<number>(),
    write: new Set<number>(),
    writeK: new Set<number>(),
  };

  constructor(
    board: Board,
    private readonly cpu: CpuDesign,
    memory: ArrayBuffer,
    private readonly warnings: Warnings,
  ) {
    const known = (access: Access): Int16Array => new Int16Array(memory, LAYOUT[access], 256).fill(UNKNOWN);
    this.scheduler = board.scheduler;
    this.readers = readTable(board, cpu.reads, known('read'));
    this.writers = writeTable(board, cpu.writes, known('write'));
    this.constantWriters = writeTable(board, cpu.constantWrites, known('writeK'));
    this.repeatsLastRead = cpu.unmapped === 'last';
  }

  link(): void {
    for (const writer of new Set([...this.writers, ...this.constantWriters])) writer.link();
  }

  /** Makes the next access to each port come here. */
  forget(): void {
    for (const table of [this.readers, this.writers, this.constantWriters])
      for (const { memo } of table) memo.forget();
  }

  read(port: number, slot: number, address: number): number {
    // An INPUT sees the board as it is in its second cycle.
    this.scheduler.advance(slot + 1);
    const reader = this.readers[port]!;
    const value = reader.wired ? reader.peek() : this.readUnwired(port, address);
    if (this.repeatsLastRead) this.state.lastRead = value;
    // Before the next cycle's events: a flag set then survives the read, and a full FIFO loses nothing.
    if (reader.act(slot + 2)) this.scheduler.now = slot + 2;
    else if (!this.trace && !this.repeatsLastRead) reader.memo.note(port, value);
    this.trace?.({ cycle: slot, cpu: this.cpu.name, kind: 'read', port, value });
    return value;
  }

  write(port: number, value: number, slot: number, address: number): void {
    this.deliver('write', this.writers[port]!, port, value, slot, address);
  }

  writeK(port: number, value: number, slot: number, address: number): void {
    this.deliver('writeK', this.constantWriters[port]!, port, value, slot, address);
  }

  private deliver(
    kind: Access,
    writer: PortWriter,
    port: number,
    value: number,
    slot: number,
    address: number,
  ): void {
    // An OUTPUT shows from the cycle after its second.
    this.scheduler.advance(slot + 2);
    if (writer.wired) writer.write(value, slot + 2);
    else this.reportUnwired(kind, port, address);
    if (this.trace) this.trace({ cycle: slot, cpu: this.cpu.name, kind, port, value });
    else if (!writer.acts) writer.memo.note(port, value);
  }

  private readUnwired(port: number, address: number): number {
    this.reportUnwired('read', port, address);
    return this.cpu.unmapped === 'last' ? this.state.lastRead : this.cpu.unmapped;
  }

  private reportUnwired(access: Access, port: number, address: number): void {
    if (this.reported[access].has(port)) return;
    this.reported[access].add(port);
    const key = `0x${hex(port, 2)}`;
    this.warnings.add(
      this.cpu,
      address,
      `nothing is wired to a ${access} of port ${key}`,
      `add "${key}" to "${access}" in the setup`,
    );
  }
}
