// Options and arguments that several commands share.
import path from 'node:path';
import { Option } from 'commander';
import { type Syntax, SYNTAXES } from '../core/asm/dialect.ts';
import { CORES } from '../core/isa/index.ts';
import type { CoreName } from '../core/isa/instruction.ts';

export function absolute(file: string): string {
  return path.resolve(file);
}

export interface SourceOptions {
  cpu?: CoreName;
  syntax?: Syntax;
}

export function cpuOption(): Option {
  return new Option('--cpu <type>', 'the processor').choices(Object.keys(CORES));
}

export function syntaxOption(description = 'the dialect of the source'): Option {
  return new Option('--syntax <dialect>', description).choices(SYNTAXES);
}

export function outOption(): Option {
  return new Option('--out <file>', 'where to write; standard output if not given').argParser(absolute);
}

export function firmwareOption(): Option {
  return new Option('--firmware <file>', "replace the first processor's firmware").argParser(absolute);
}
