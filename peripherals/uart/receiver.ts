import type { PartContext } from '../../core/board/part.ts';
import type { Pin } from '../../core/board/pin.ts';
import { type Alarm, NEVER } from '../../core/board/scheduler.ts';
import type { ByteFifo } from './byte-fifo.ts';
import { BITS_PER_FRAME, type Macro, TICKS_PER_BIT } from './macros.ts';

export interface ReceiverState {
  /** Typed bytes that have not arrived yet, a character for each. */
  typed: string;
  /** The next bit of the frame to go on the line. */
  rxBit: number;
  /** The cycle in which the last frame queued leaves the line. */
  rxFreeAt: number;
}

/** The terminal's end of the line, which plays typed bytes back to back, and the receiver that takes them in. */
export class Receiver {
  private readonly bitTime: number;
  private readonly nextBit: Alarm;
  private readonly arrival: Alarm;

  constructor(
    private readonly state: ReceiverState,
    fifo: ByteFifo,
    private readonly line: Pin,
    private readonly macro: Macro,
    private readonly divisor: number,
    { alarm }: Pick<PartContext<string>, 'alarm'>,
  ) {
    this.bitTime = TICKS_PER_BIT * divisor;
    this.arrival = alarm((now) => {
      const byte = state.typed.charCodeAt(0);
      state.typed = state.typed.slice(1);
      fifo.push(byte, now);
    });
    this.nextBit = alarm((now) => {
      this.playBit(now);
    });
  }

  /** The cycle from which the last byte typed is in the FIFO. */
  get lastArrival(): number {
    const { typed, rxFreeAt } = this.state;
    return typed === '' ? 0 : this.macro.arrival(rxFreeAt - BITS_PER_FRAME * this.bitTime, this.divisor);
  }

  type(bytes: string, now: number): void {
    const { state } = this;
    if (bytes === '') return;
    state.typed += bytes;
    state.rxFreeAt = Math.max(state.rxFreeAt, now) + bytes.length * BITS_PER_FRAME * this.bitTime;
    if (this.nextBit.due === NEVER) this.nextBit.set(now);
  }

  private playBit(now: number): void {
    const { state } = this;
    if (state.typed === '') return;
    if (state.rxBit === 0) this.arrival.set(this.macro.arrival(now, this.divisor));
    const frame = (0x100 | state.typed.charCodeAt(0)) << 1;
    const level = (frame >> state.rxBit) & 1;
    state.rxBit = (state.rxBit + 1) % BITS_PER_FRAME;
    this.nextBit.set(now + this.bitTime);
    this.line.drive(level, now);
  }
}
