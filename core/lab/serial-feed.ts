import type { ByteLog } from '../board/byte-log.ts';
import type { SerialChunk } from './protocol.ts';

/** With more than this uncollected the machine waits, well before a log could overwrite any of it. */
const MOST_UNCOLLECTED = 1 << 16;

/** Hands on what the UARTs send: every byte once, in order. */
export class SerialFeed {
  private sources: { part: string; log: ByteLog; taken: number }[] = [];
  private leftOver: SerialChunk[] = [];

  get isBackedUp(): boolean {
    return this.sources.some(({ log, taken }) => log.total - taken > MOST_UNCOLLECTED);
  }

  /** Turns to another machine's UARTs. What the last one sent is still handed on. */
  follow(logs: ReadonlyMap<string, ByteLog>): void {
    this.leftOver = this.take();
    this.sources = [...logs].map(([part, log]) => ({ part, log, taken: log.total }));
  }

  take(): SerialChunk[] {
    const chunks = this.leftOver.splice(0);
    for (const source of this.sources) {
      if (source.log.total > source.taken)
        chunks.push({ part: source.part, bytes: source.log.since(source.taken) });
      source.taken = source.log.total;
    }
    return chunks;
  }
}
