import type { Diagnostic } from '../text/diagnostic.ts';
import { hex } from '../text/hex.ts';
import type { CpuDesign, Design } from './design.ts';

/** What a run has met that deserves a word, each at the source line that caused it. */
export class Warnings {
  readonly all: Diagnostic[] = [];

  constructor(private readonly design: Design) {}

  add(cpu: CpuDesign, address: number, message: string, hint: string): void {
    const place = cpu.program.sourceMap[address];
    if (place) {
      const excerpt = this.design.sources[place.file]?.split('\n', place.line).at(-1);
      this.all.push({ severity: 'warning', ...place, message, hint, excerpt });
    } else {
      this.all.push({
        severity: 'warning',
        file: cpu.firmware,
        line: 1,
        column: 1,
        length: 0,
        message: `${message}, at address ${hex(address, 3)}`,
        hint,
      });
    }
  }
}
