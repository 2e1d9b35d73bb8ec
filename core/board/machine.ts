import { Board, type SavedBoard } from './board.ts';
import { latin1 } from './byte-log.ts';
import type { Design } from './design.ts';
import type { MachineInput } from './input.ts';
import type { Catalogue, Reading } from './part.ts';
import { Processor, type SavedProcessor } from './processor.ts';
import type { TraceListener } from './trace.ts';
import { Warnings } from './warnings.ts';

/** A machine at one moment, as JSON data. */
export interface Snapshot {
  cycle: number;
  board: SavedBoard;
  processors: SavedProcessor[];
}

export interface MachineOptions {
  /** False leaves everything to the interpreter, which gives the same run more slowly. */
  translated?: boolean;
}

/** A design, powered up. Time is a cycle count: nothing here reads a wall clock. */
export class Machine {
  /** Cycles since power-up. */
  cycle = 0;
  readonly board: Board;
  readonly processors: readonly Processor[];
  readonly warnings: Warnings;

  constructor(
    readonly design: Design,
    catalogue: Catalogue,
    { translated = true }: MachineOptions = {},
  ) {
    this.warnings = new Warnings(design);
    this.board = new Board(design, catalogue);
    this.processors = design.cpus.map((cpu) => new Processor(cpu, this.board, this.warnings, translated));
    this.board.netlist.link();
    for (const { bus } of this.processors) bus.link();
    this.board.netlist.settle();
  }

  /** Executes every slot that starts before `end`. How a run is cut into calls makes no difference to it. */
  runUntil(end: number): void {
    if (end <= this.cycle) return;
    for (const processor of this.processors) processor.runUntil(end);
    this.board.scheduler.advance(end);
    this.cycle = end;
  }

  /** Runs to the end of the next slot. */
  step(): void {
    this.runUntil(Math.min(...this.processors.map(({ state }) => state.time)) + 2);
  }

  /** Acts on the machine in the current cycle. */
  apply(input: MachineInput): void {
    const { scheduler } = this.board;
    if (input.to === 'part') this.board.parts.get(input.part)?.act?.(input.action, scheduler.now);
    else for (const { state } of this.processors) state.reset();
    scheduler.advance(this.cycle);
  }

  /** The inputs that put another machine's switches and buttons where this one's are. */
  controls(parts: Iterable<string> = this.board.parts.keys()): MachineInput[] {
    return [...parts].flatMap((part) =>
      (this.board.parts.get(part)?.controls?.() ?? []).map((action) => ({
        to: 'part' as const,
        part,
        action,
      })),
    );
  }

  /** Undefined for a part that has none. */
  reading(part: string): Reading | undefined {
    const sent = this.board.sent.get(part);
    return sent ? latin1(sent.since(0)) : this.board.part(part).reading?.(this.board.scheduler.now);
  }

  setTrace(listener: TraceListener | undefined): void {
    for (const { bus } of this.processors) {
      bus.trace = listener;
      bus.forget();
    }
  }

  snapshot(): Snapshot {
    return {
      cycle: this.cycle,
      board: this.board.save(),
      processors: this.processors.map((processor) => processor.save()),
    };
  }

  restore({ cycle, board, processors }: Snapshot): void {
    this.cycle = cycle;
    this.board.restore(board);
    processors.forEach((saved, index) => this.processors[index]?.restore(saved));
  }
}
