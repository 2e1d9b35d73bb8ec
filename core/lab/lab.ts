import type { Design } from '../board/design.ts';
import type { MachineInput } from '../board/input.ts';
import { Machine, type MachineOptions } from '../board/machine.ts';
import type { Catalogue } from '../board/part.ts';
import { cpuView } from './cpu-view.ts';
import { Pacer, type WallClock } from './pacer.ts';
import type { Command, Frame, SerialChunk, Speed } from './protocol.ts';
import { SerialFeed } from './serial-feed.ts';

/** A slice is short enough that a command waits less than a paint. */
const SLICE_MS = 6;
/** Between slices when there is time to spare. Waking more often costs more than it shows. */
const REST_MS = 12;
/** The wall clock is read between bursts, whose length adapts to take about this long. */
const BURST_MS = 1;
const SHORTEST_BURST = 1 << 10;
/** Bounds what a UART can send in one burst. */
const LONGEST_BURST = 1 << 23;
/** Light is averaged over this much wall time, so a slowed board flickers as it would to a quicker eye. */
const EXPOSURE_SECONDS = 0.04;

/** A machine in use: paced to the wall clock, steered by commands, seen through frames. */
export class Lab {
  private machine: Machine | undefined;
  private readonly pacer: Pacer;
  private readonly serial = new SerialFeed();
  private generation = 0;
  private running = true;
  private speed: Speed = 1;
  private pauseAt = Infinity;
  private burst = SHORTEST_BURST;
  private changed = false;

  constructor(
    private readonly catalogue: Catalogue,
    clock: WallClock,
    private readonly options: MachineOptions = {},
  ) {
    this.pacer = new Pacer(clock);
  }

  /** What a front end can ask. Arguments and answers are plain data. */
  readonly queries = {
    controls: (): MachineInput[] => this.machine?.controls() ?? [],
  };

  /** As the `load` command, for a front end in the same thread. */
  load(design: Design, keep: readonly string[] = []): Machine {
    this.generation++;
    return this.powerUp(design, this.machine?.controls(keep));
  }

  handle(command: Command): void {
    const { machine } = this;
    this.changed = true;
    switch (command.type) {
      case 'input':
        machine?.apply(command.input);
        return;
      case 'load':
        this.load(command.design, command.keep);
        break;
      case 'powerCycle':
        if (machine) this.powerUp(machine.design, machine.controls());
        break;
      case 'run':
      case 'runTo':
        this.running = true;
        this.pauseAt = command.type === 'runTo' ? command.cycle : Infinity;
        break;
      case 'pause':
        this.running = false;
        break;
      case 'step':
        this.running = false;
        machine?.runUntil(machine.processor().state.time + 2);
        break;
      case 'speed':
        this.speed = command.speed;
        break;
    }
    if (this.machine) this.pacer.start(this.machine.cycle, this.machine.design.clockHz, this.speed);
  }

  /** Runs one slice. Returns the milliseconds to wait before the next: Infinity if only a command can bring work. */
  pump(): number {
    const { machine, pacer } = this;
    if (!machine || !this.running) return Infinity;
    const target = Math.min(pacer.target(machine.cycle), this.pauseAt);
    const start = pacer.now();
    for (let wall = start; machine.cycle < target && wall - start < SLICE_MS;) {
      if (this.serial.isBackedUp) return 1;
      const whole = machine.cycle + this.burst <= target;
      machine.runUntil(whole ? machine.cycle + this.burst : target);
      this.changed = true;
      const took = pacer.now() - wall;
      wall += took;
      if (took > 2 * BURST_MS) this.burst = Math.max(SHORTEST_BURST, this.burst / 2);
      else if (whole && took < BURST_MS) this.burst = Math.min(LONGEST_BURST, this.burst * 2);
    }
    pacer.reached(machine.cycle);
    if (machine.cycle >= this.pauseAt) {
      this.handle({ type: 'pause' });
      return Infinity;
    }
    if (machine.cycle < target) return 0;
    return Math.max(
      0,
      Math.min(Math.max(REST_MS, pacer.msUntil(machine.cycle + 1)), pacer.msUntil(this.pauseAt)),
    );
  }

  /** Undefined when nothing has changed since the last frame. */
  takeFrame(): Frame | undefined {
    const { machine, generation, running, speed } = this;
    if (!machine || !this.changed) return undefined;
    this.changed = false;
    const { board, design } = machine;
    const exposure = running ? EXPOSURE_SECONDS * design.clockHz * (speed === 'max' ? 1 : speed) : 0;
    return {
      generation,
      cycle: machine.cycle,
      running,
      speed,
      achieved: running ? this.pacer.achieved : 0,
      cpus: machine.processors.map(cpuView),
      parts: Object.fromEntries(
        [...board.parts].map(([name, model]) => [name, model.view(board.scheduler.now, exposure)]),
      ),
      serial: this.serial.take(),
      warnings: machine.warnings.all,
    };
  }

  /** What the UARTs have sent, for a front end that takes no frames. */
  takeSerial(): SerialChunk[] {
    return this.serial.take();
  }

  private powerUp(design: Design, controls: readonly MachineInput[] = []): Machine {
    const machine = (this.machine = new Machine(design, this.catalogue, this.options));
    this.serial.follow(machine.board.sent);
    for (const input of controls) machine.apply(input);
    return machine;
  }
}
