import type { CpuState } from '../cpu/cpu-state.ts';
import { Cell } from '../cpu/layout.ts';
import { STOP } from '../cpu/wasm/module.ts';
import type { Grain } from '../cpu/wasm/plan.ts';
import { type Memory, wasm } from '../cpu/wasm/runtime.ts';
import { translate } from '../cpu/wasm/translate.ts';
import type { CpuDesign } from './design.ts';
import type { PortBus } from './port-bus.ts';
import type { Scheduler } from './scheduler.ts';

interface Code {
  run: (slots: number) => number;
  waysIn: Uint16Array;
}

/** Keeps the counts within the 31 bits of a small integer. */
const MOST_SLOTS = 1 << 24;
/** A shorter run gains less from whole blocks than it loses in getting to and from their edges. */
const SHORT_RUN = 200;

/** Machines of one design share their modules, and with them the compiler's work. */
const modules = new WeakMap<CpuDesign, Partial<Record<Grain, { module: object; waysIn: Uint16Array }>>>();

/** Runs a processor as translated code, for a stretch in which nothing but its own port accesses can disturb it. */
export class FastPath {
  /** Set when a control pin of the processor has changed. */
  disturbed = false;
  /** Runs before the board sees a port access. */
  beforeAccess: (() => void) | undefined = undefined;
  private blocks: Code | undefined = undefined;
  private slots: Code | undefined = undefined;
  /** The cycle at which no slots are left, and the event that was next when the run began. */
  private endTime = 0;
  private nextEvent = 0;

  constructor(
    private readonly design: CpuDesign,
    private readonly state: CpuState,
    private readonly memory: Memory,
    private readonly bus: PortBus,
    private readonly scheduler: Scheduler,
  ) {}

  /** Executes some of the slots that start before `end`. Returns false if the next one needs the interpreter. */
  run(end: number, stopOnEnable: boolean): boolean {
    const { state } = this;
    const room = end - state.time + 1;
    let count = room < 2 * MOST_SLOTS ? room >> 1 : MOST_SLOTS;
    state.cells[Cell.StopOnEnable] = stopOnEnable ? 1 : 0;
    if (count >= SHORT_RUN) {
      const blocks = (this.blocks ??= this.load('blocks'));
      const wayIn = blocks.waysIn[state.pc]!;
      if (wayIn === 0) return this.enter(blocks, count);
      count = Math.min(count, wayIn);
    }
    return this.enter((this.slots ??= this.load('slots')), count);
  }

  /**
   * Prepares for `hop`, which leaves out what a caller that makes many short runs can settle once. No event may be
   * due before their end, and interrupts are the caller's concern.
   */
  clearTheWay(): void {
    this.slots ??= this.load('slots');
    this.state.cells[Cell.StopOnEnable] = this.state.cells[Cell.Guard] = 0;
    this.nextEvent = this.scheduler.next;
    this.disturbed = false;
  }

  /** Executes up to `count` slots, and returns whether it did them all. */
  hop(count: number): boolean {
    const endTime = (this.endTime = this.state.time + 2 * count);
    const left = this.slots!.run(count);
    this.state.time = endTime - 2 * left;
    return left === 0;
  }

  private enter({ run }: Code, count: number): boolean {
    const { state } = this;
    const endTime = (this.endTime = state.time + 2 * count);
    const nextEvent = (this.nextEvent = this.scheduler.next);
    state.cells[Cell.Guard] = nextEvent >= endTime ? 0 : (endTime - nextEvent + 1) >> 1;
    this.disturbed = false;
    const left = run(count);
    state.time = endTime - 2 * left;
    return left < count;
  }

  private load(grain: Grain): Code {
    const { design, bus, memory } = this;
    const compiled = modules.get(design) ?? {};
    modules.set(design, compiled);
    if (!compiled[grain]) {
      const { bytes, waysIn } = translate(design.chip, design.program.words, grain);
      compiled[grain] = { module: new wasm.Module(bytes), waysIn };
    }
    const begin = (left: number): number => {
      this.beforeAccess?.();
      return this.endTime - 2 * left - 2;
    };
    const verdict = (): number => (this.disturbed || this.scheduler.next < this.nextEvent ? STOP : 0);
    const board = {
      memory,
      read: (port: number, _: number, address: number, left: number) => bus.read(port, begin(left), address) | verdict(),
      write(port: number, value: number, address: number, left: number): number {
        bus.write(port, value, begin(left), address);
        return verdict();
      },
      writeK(port: number, value: number, address: number, left: number): number {
        bus.writeK(port, value, begin(left), address);
        return verdict();
      },
    };
    const { module, waysIn } = compiled[grain];
    return { run: new wasm.Instance(module, { board }).exports.run, waysIn };
  }
}
