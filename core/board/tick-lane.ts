import { type CpuState, Fault } from '../cpu/cpu-state.ts';
import { INTERRUPT_LATENCY } from './control-lines.ts';
import type { FastPath } from './fast-path.ts';
import type { PulseTrain } from './part.ts';
import type { Scheduler } from './scheduler.ts';

/** The latch must be listening again before the next pulse. */
const SHORTEST_PERIOD = 8;
/** With longer periods the events cost too little to matter. */
const LONGEST_PERIOD = 400;

/**
 * A fast timer that only a latched interrupt listens to needs no events: each pulse has come and gone by the time its
 * interrupt is taken. So the timer is set aside, and the processor runs from one interrupt straight to the next,
 * until anything else happens.
 */
export class TickLane {
  /** The pulse that is next, while the timer is set aside. */
  private due = 0;
  private active = false;

  constructor(
    private readonly train: PulseTrain,
    private readonly state: CpuState,
    private readonly fast: FastPath,
    private readonly scheduler: Scheduler,
    private readonly takeInterrupt: (slot: number) => void,
  ) {}

  /** Call after an interrupt slot. Leaves alone the slots from `end` on, and those near any other event. */
  run(end: number): void {
    const { train, state, fast, scheduler } = this;
    const { period } = train.state;
    if (period < SHORTEST_PERIOD || period > LONGEST_PERIOD || train.width > INTERRUPT_LATENCY) return;
    if (train.pin.reactions.length > 1 || train.pin.value !== 0 || train.rise.due <= state.time) return;
    this.due = train.rise.due;
    this.active = true;
    train.rise.cancel();
    scheduler.reconsider();
    fast.clearTheWay();
    fast.beforeAccess = this.leave;

    const lastDue = Math.min(end, scheduler.next) - INTERRUPT_LATENCY - 4;
    while (this.due <= lastDue && this.reach(this.due + INTERRUPT_LATENCY)) {
      this.takeInterrupt(state.time);
      train.state.countingFrom = this.due;
      this.due += period;
    }
    this.leave();
  }

  /** Returns whether the processor now stands at an interrupt slot, with nothing else having happened. */
  private reach(request: number): boolean {
    const { state } = this;
    if (state.fault !== Fault.None || !this.fast.hop((request - state.time + 1) >> 1)) return false;
    return this.active && state.interruptsEnabled === 1;
  }

  private readonly leave = (): void => {
    if (this.active) this.train.rise.set(this.due);
    this.active = false;
    this.fast.beforeAccess = undefined;
  };
}
