// A processor's wiring, resolved once into a table with an entry for each port.
import type { Board } from './board.ts';
import type { ReadPort, WritePort } from './design.ts';
import type { Evaluator } from './evaluate.ts';
import { maskOf, pinName, type PinSlice, slicesOf } from './expression.ts';
import type { Pin, Reaction } from './pin.ts';
import { matches } from './port-keys.ts';

const PORTS = Array.from({ length: 256 }, (_, port) => port);

/** Returns whether it changed anything. */
type Effect = (now: number) => boolean;

/** What an access does to the pins that act: once for each pin, however often it is named. */
function effectsOf(board: Board, slices: readonly PinSlice[]): Effect[] {
  const touched = new Map<string, { slice: PinSlice; mask: number }>();
  for (const slice of slices) {
    if (!board.design.parts.find(({ name }) => name === slice.part)?.pins[slice.pin]?.acts) continue;
    touched.set(pinName(slice), { slice, mask: maskOf(slice) | (touched.get(pinName(slice))?.mask ?? 0) });
  }
  return [...touched.values()].map(({ slice: { part, pin }, mask }) => {
    const model = board.part(part);
    return (now) => model.access?.(pin, mask, now) ?? false;
  });
}

export class PortReader {
  readonly effects: readonly Effect[];
  private readonly fields: { evaluate: Evaluator; low: number; mask: number }[];

  constructor(board: Board, { fields }: ReadPort) {
    this.fields = fields.map((field) => ({
      evaluate: board.netlist.evaluator(field.source),
      low: field.low,
      mask: maskOf(field),
    }));
    // Reading an input pin back is not a write to it, so it does not act.
    const isOutput = ({ part, pin }: PinSlice): boolean =>
      board.design.parts.find(({ name }) => name === part)?.pins[pin]?.direction === 'output';
    this.effects = effectsOf(board, fields.flatMap(({ source }) => slicesOf(source)).filter(isOutput));
  }

  /** Looks without any effect. */
  peek(): number {
    let value = 0;
    for (const { evaluate, low, mask } of this.fields) value |= (evaluate() << low) & mask;
    return value;
  }
}

export class PortWriter {
  private readonly fields: {
    pin: Pin;
    from: number;
    fromMask: number;
    to: number;
    toMask: number;
    flip: number;
  }[];
  private readonly effects: readonly Effect[];
  private reactions: readonly Reaction[] = [];

  constructor(
    private readonly board: Board,
    entries: readonly WritePort[],
  ) {
    const fields = entries.flatMap((entry) => entry.fields);
    this.fields = fields.map(({ low, width, target, inverted }) => ({
      pin: board.netlist.find(target),
      from: low,
      fromMask: 2 ** width - 1,
      to: target.low,
      toMask: maskOf(target),
      flip: inverted ? -1 : 0,
    }));
    this.effects = effectsOf(
      board,
      fields.map(({ target }) => target),
    );
  }

  /** Call when everyone is listening. */
  link(): void {
    this.reactions = this.board.netlist.reactionsTo(this.fields.map(({ pin }) => pin));
  }

  /** All targets change together, before any part looks. */
  write(value: number, now: number): void {
    let changed = false;
    for (const { pin, from, fromMask, to, toMask, flip } of this.fields) {
      if (pin.store((((value >> from) & fromMask) << to) ^ flip, toMask)) changed = true;
    }
    if (changed) for (const react of this.reactions) react(now);
    for (const effect of this.effects) effect(now);
  }
}

/** Undefined for a port that nothing answers. */
export function readTable(board: Board, reads: readonly ReadPort[]): (PortReader | undefined)[] {
  const readers = reads.map((read) => new PortReader(board, read));
  return PORTS.map((port) => readers[reads.findIndex((read) => matches(read, port))]);
}

/** Ports that match the same entries share a writer. */
export function writeTable(board: Board, writes: readonly WritePort[]): (PortWriter | undefined)[] {
  const writers = new Map<string, PortWriter>();
  return PORTS.map((port) => {
    const entries = writes.filter((write) => matches(write, port));
    const key = entries.map((entry) => entry.key).join();
    if (entries.length > 0 && !writers.has(key)) writers.set(key, new PortWriter(board, entries));
    return writers.get(key);
  });
}
