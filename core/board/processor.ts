import { CpuState, type SavedCpu } from '../cpu/cpu-state.ts';
import { Interpreter } from '../cpu/interpreter.ts';
import { CORES } from '../isa/index.ts';
import type { Board } from './board.ts';
import { type InterruptLine, interruptLine, ResetLine } from './control-lines.ts';
import type { CpuDesign } from './design.ts';
import type { Expression } from './expression.ts';
import { copy, fill } from './plain-data.ts';
import { PortBus } from './port-bus.ts';
import { NEVER, type Scheduler } from './scheduler.ts';
import type { Warnings } from './warnings.ts';

export interface SavedProcessor {
  cpu: SavedCpu;
  bus: object;
  interrupt: object;
  reset: object;
}

/** From the first cycle in which RESET is low again to the first instruction. */
const RESTART_DELAY = 2;

/** A core in its place on the board: decides what each slot is, from the pins that control it. */
export class Processor {
  readonly state = new CpuState();
  readonly bus: PortBus;
  private readonly interpreter: Interpreter;
  private readonly scheduler: Scheduler;
  private readonly interrupt: InterruptLine;
  private readonly reset = new ResetLine();

  constructor(
    readonly design: CpuDesign,
    board: Board,
    warnings: Warnings,
  ) {
    this.scheduler = board.scheduler;
    this.bus = new PortBus(board, design, warnings);
    this.interpreter = new Interpreter(CORES[design.core], design.program.words, this.state, this.bus);
    this.interrupt = interruptLine(design.interrupt?.latch ?? 'ack-wins');
    const connect = (source: Expression | undefined, line: Pick<InterruptLine, 'set'>): void => {
      if (!source) return;
      const evaluate = board.netlist.evaluator(source);
      board.netlist.listen(board.netlist.pinsOf(source), (now) => {
        line.set(evaluate() !== 0, now);
      });
    };
    connect(design.interrupt?.when, this.interrupt);
    connect(design.reset, this.reset);
  }

  get inReset(): boolean {
    return this.reset.state.high;
  }

  /** Executes every slot that starts before `end`. */
  runUntil(end: number): void {
    const { state, scheduler } = this;
    while (state.time < end) {
      const slot = state.time;
      scheduler.advance(slot);
      if (slot > this.reset.state.asserted) this.waitInReset(end);
      else if (state.interruptsEnabled && this.interrupt.requests(slot)) this.takeInterrupt(slot);
      else this.interpreter.step();
    }
  }

  save(): SavedProcessor {
    return {
      cpu: this.state.save(),
      ...copy({ bus: this.bus.state, interrupt: this.interrupt.state, reset: this.reset.state }),
    };
  }

  restore(saved: SavedProcessor): void {
    this.state.restore(saved.cpu);
    for (const key of ['bus', 'interrupt', 'reset'] as const) fill(this[key].state, saved[key]);
  }

  private takeInterrupt(slot: number): void {
    this.interpreter.interrupt();
    this.interrupt.acknowledge(slot);
    this.bus.trace?.({ cycle: slot, cpu: this.design.name, kind: 'interrupt' });
  }

  private waitInReset(end: number): void {
    const line = this.reset.state;
    this.state.reset();
    if (line.high) {
      this.state.time = Math.min(end, this.scheduler.next);
    } else {
      this.state.time = line.released + RESTART_DELAY;
      line.asserted = NEVER;
    }
  }
}
