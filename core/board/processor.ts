import { CpuState, Fault, type SavedCpu } from '../cpu/cpu-state.ts';
import { decodeAll, type Decoded } from '../cpu/decode.ts';
import { Interpreter } from '../cpu/interpreter.ts';
import { LAYOUT } from '../cpu/layout.ts';
import { newMemory } from '../cpu/wasm/runtime.ts';
import { CORES } from '../isa/index.ts';
import type { Core } from '../isa/instruction.ts';
import type { Board } from './board.ts';
import {
  INTERRUPT_LATENCY,
  type InterruptLine,
  interruptLine,
  LevelHistory,
  ResetLine,
} from './control-lines.ts';
import type { CpuDesign } from './design.ts';
import type { Expression } from './expression.ts';
import { FastPath } from './fast-path.ts';
import { copy, fill } from './plain-data.ts';
import { PortBus } from './port-bus.ts';
import { NEVER, type Scheduler } from './scheduler.ts';
import { TickLane } from './tick-lane.ts';
import type { Warnings } from './warnings.ts';

export interface SavedProcessor {
  cpu: SavedCpu;
  bus: object;
  interrupt: object;
  reset: object;
  sleep: object;
}

/** A slot cannot start if SLEEP was high this many cycles before. */
const SLEEP_LATENCY = 3;

/** A core in its place on the board: decides what each slot is, from the pins that control it. */
export class Processor {
  readonly state: CpuState;
  readonly bus: PortBus;
  readonly code: readonly Decoded[];
  private readonly interpreter: Interpreter;
  private readonly fast: FastPath | undefined;
  private readonly lane: TickLane | undefined;
  private readonly scheduler: Scheduler;
  private readonly interrupt: InterruptLine;
  private readonly reset = new ResetLine();
  private readonly sleep = new LevelHistory();
  private readonly resetTiming: Core['reset'];
  private readonly canSleep: boolean;
  /** From the next event to the first slot that translated code must leave alone. */
  private readonly eventMargin: number;

  constructor(
    readonly design: CpuDesign,
    board: Board,
    warnings: Warnings,
    translated: boolean,
  ) {
    const core = CORES[design.chip.core];
    const memory = translated ? newMemory() : undefined;
    const state = (this.state = new CpuState(design.chip, memory?.buffer ?? new ArrayBuffer(LAYOUT.size)));
    this.scheduler = board.scheduler;
    this.bus = new PortBus(board, design, state.memory, warnings);
    this.code = decodeAll(core, design.program.words);
    this.interpreter = new Interpreter(design.chip, this.code, state, this.bus);
    this.fast = memory && new FastPath(design, state, memory, this.bus, board.scheduler);
    this.interrupt = interruptLine(design.interrupt?.latch ?? 'ack-wins');
    this.resetTiming = core.reset;
    this.canSleep = design.sleep !== undefined;
    // The last slot before a reset leaves its mark on the stack, which only the interpreter writes.
    this.eventMargin = design.reset ? -1 : INTERRUPT_LATENCY;

    const when = design.interrupt?.latch === 'none' ? undefined : design.interrupt?.when;
    const train = when?.kind === 'pin' ? board.part(when.part).pulses : undefined;
    const isTicked = when && train?.pin === board.netlist.pinsOf(when)[0];
    this.lane =
      isTicked && train && this.fast
        ? new TickLane(train, state, this.fast, board.scheduler, this.interrupt)
        : undefined;

    const connect = (source: Expression | undefined, line: Pick<InterruptLine, 'set'>): void => {
      if (!source) return;
      const evaluate = board.netlist.evaluator(source);
      board.netlist.listen(board.netlist.pinsOf(source), (now) => {
        if (line.set(evaluate() !== 0, now) && this.fast) this.fast.disturbed = true;
      });
    };
    connect(design.interrupt?.when, this.interrupt);
    connect(design.reset, this.reset);
    connect(design.sleep, this.sleep);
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
      if (slot - this.resetTiming.grace > this.reset.state.asserted) this.waitInReset(end);
      else if (this.canSleep && this.sleep.wasHigh(slot - SLEEP_LATENCY)) this.waitAsleep(slot, end);
      else if (state.interruptsEnabled && this.interrupt.requests(slot)) this.interruptAndGoOn(slot, end);
      else if (!this.runTranslated(slot, end)) this.interpreter.step();
    }
  }

  save(): SavedProcessor {
    const { bus, interrupt, reset, sleep } = this;
    return {
      cpu: this.state.save(),
      ...copy({ bus: bus.state, interrupt: interrupt.state, reset: reset.state, sleep: sleep.state }),
    };
  }

  restore(saved: SavedProcessor): void {
    this.state.restore(saved.cpu);
    for (const key of ['bus', 'interrupt', 'reset', 'sleep'] as const) fill(this[key].state, saved[key]);
    this.bus.forget();
  }

  /** Whether reset and sleep will leave the processor alone until their pins next change. */
  private runsFreely(slot: number): boolean {
    if (this.state.fault !== Fault.None || this.reset.state.asserted !== NEVER) return false;
    return !this.canSleep || this.sleep.isLowFrom(slot - SLEEP_LATENCY);
  }

  private interruptAndGoOn(slot: number, end: number): void {
    this.takeInterrupt(slot);
    if (this.lane && !this.bus.trace && this.runsFreely(slot) && this.interrupt.quietUntil(slot) >= NEVER)
      this.lane.run(end - 2);
  }

  private runTranslated(slot: number, end: number): boolean {
    const { state, fast } = this;
    if (!fast || !this.runsFreely(slot)) return false;
    // The interpreter takes the last slot of a run, so that both paths end in the very same state.
    let limit = Math.min(end - 2, this.scheduler.next + this.eventMargin);
    const quietUntil = this.interrupt.quietUntil(slot);
    const stopOnEnable = quietUntil < limit;
    if (stopOnEnable && state.interruptsEnabled) limit = quietUntil;
    return slot < limit && fast.run(limit, stopOnEnable);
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
      this.state.time = line.released + this.resetTiming.delay;
      line.asserted = NEVER;
    }
  }

  private waitAsleep(slot: number, end: number): void {
    const steady = this.sleep.state.changed <= slot - SLEEP_LATENCY;
    this.state.time = steady ? Math.min(end, this.scheduler.next) : slot + 1;
  }
}
