// What passes between the main thread and the lab's.
import type { Lab } from '../core/lab/lab.ts';
import type { Command, Frame } from '../core/lab/protocol.ts';

export type Queries = Lab['queries'];

export type ToLab =
  | { kind: 'command'; command: Command }
  | { kind: 'query'; id: number; name: keyof Queries; args: unknown[] }
  | { kind: 'wantFrame' };

export type FromLab = { kind: 'frame'; frame: Frame } | { kind: 'answer'; id: number; value: unknown };
