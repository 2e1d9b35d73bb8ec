import type { Core, CoreName } from '../isa/instruction.ts';
import type { Diagnostic, Place } from '../text/diagnostic.ts';

export interface ProgramSymbol {
  name: string;
  kind: 'label' | 'constant' | 'register';
  /** An address, a byte or a register number. */
  value: number;
  /** Where it is defined. */
  place: Place;
}

/** Firmware ready to run. Plain data, so that it can cross to another thread. */
export interface Program {
  core: CoreName;
  /** The whole program store. */
  words: number[];
  /** By address, the statement that made the word; null for unused words. */
  sourceMap: (Place | null)[];
  /** In source order. A register appears once for each name it is given. */
  symbols: ProgramSymbol[];
  /** Whether it was assembled or read from a ready-made image. */
  origin: 'source' | 'image';
}

export interface ProgramResult {
  /** Absent when there is an error. */
  program?: Program;
  diagnostics: Diagnostic[];
}

/** A program store in which no word is used. */
export function emptyProgram(core: Core, origin: Program['origin']): Program {
  return {
    core: core.name,
    words: new Array<number>(core.words).fill(0),
    sourceMap: new Array<Place | null>(core.words).fill(null),
    symbols: [],
    origin,
  };
}
