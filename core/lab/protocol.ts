// What a front end can tell a Lab, and what it gets back. Plain data: it crosses threads and processes.
import { z } from 'zod';
import type { Design } from '../board/design.ts';
import { machineInputSchema } from '../board/input.ts';
import type { Diagnostic } from '../text/diagnostic.ts';

/** A multiple of real time, or as fast as possible. */
export const speedSchema = z.union([z.number().positive(), z.literal('max')]);
export type Speed = z.infer<typeof speedSchema>;

/** The commands that a window may send, checked on arrival. */
export const controlSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('run') }),
  z.object({ type: z.literal('pause') }),
  /** Pauses, then executes one slot. */
  z.object({ type: z.literal('step') }),
  /** Starts again from power-up. Switches and held buttons stay as they are. */
  z.object({ type: z.literal('powerCycle') }),
  z.object({ type: z.literal('speed'), speed: speedSchema }),
  /** Acts on the board in the current cycle: a switch, a button, typing, the processors' reset. */
  z.object({ type: z.literal('input'), input: machineInputSchema }),
]);
export type Control = z.infer<typeof controlSchema>;

export type Command =
  | Control
  /** Runs, and pauses on reaching the cycle. */
  | { type: 'runTo'; cycle: number }
  /** Powers up another design, running or paused as before. The parts named in `keep` stay as the user left them. */
  | { type: 'load'; design: Design; keep: string[] };

export interface CpuView {
  name: string;
  pc: number;
  registers: number[];
  zero: boolean;
  carry: boolean;
  interruptsEnabled: boolean;
  inReset: boolean;
}

/** Bytes that a UART sent since the last frame. */
export interface SerialChunk {
  part: string;
  bytes: Uint8Array;
}

/** Everything needed for one paint. */
export interface Frame {
  /** Counts the designs loaded, so that a frame is never drawn on another design's board. */
  generation: number;
  cycle: number;
  running: boolean;
  speed: Speed;
  /** Simulated time over wall time, of late; 0 when paused. */
  achieved: number;
  cpus: CpuView[];
  /** By part name. Each file in peripherals/ exports the type of its view. */
  parts: Record<string, unknown>;
  serial: SerialChunk[];
  /** All warnings since power-up. */
  warnings: Diagnostic[];
}
