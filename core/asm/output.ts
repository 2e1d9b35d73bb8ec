import type { Diagnostic } from '../text/diagnostic.ts';
import type { FileReader } from '../text/files.ts';
import type { Program } from './program.ts';

/** A program just assembled, with what its outputs may need. */
export interface Build {
  /** The top source file or image. */
  path: string;
  program: Program;
  files: FileReader;
  /** The moment for time stamps, read by its UTC fields. */
  stamp: Date;
  /** A ROM template that the user named. */
  template?: string;
}

export interface OutputFile {
  /** Without a folder. */
  name: string;
  text: string;
}

/** One choice of `--format` and of the Export menu. */
export interface Output {
  label: string;
  /** A fault, such as a broken template, comes back as diagnostics and no files. */
  write(build: Build): { files: OutputFile[]; diagnostics: Diagnostic[] };
}
