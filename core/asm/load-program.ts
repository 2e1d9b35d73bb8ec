import { CORES } from '../isa/index.ts';
import type { Core, CoreName } from '../isa/instruction.ts';
import { fileError } from '../text/diagnostic.ts';
import { type FileReader, UnreadableFile } from '../text/files.ts';
import { assemble } from './assemble.ts';
import type { ProgramResult } from './program.ts';
import { readHexImage } from './read-image.ts';

type Reader = (file: string, text: string, core: Core) => ProgramResult;

const IMAGE_READERS: Readonly<Record<string, Reader>> = { '.hex': readHexImage, '.mem': readHexImage };

function imageReader(path: string): Reader | undefined {
  return Object.entries(IMAGE_READERS).find(([extension]) => path.toLowerCase().endsWith(extension))?.[1];
}

export function isImagePath(path: string): boolean {
  return imageReader(path) !== undefined;
}

/** Firmware from an image or, under any other extension, from source. A faulty file gives diagnostics. */
export function loadProgram(
  path: string,
  files: FileReader,
  options: { core?: CoreName } = {},
): ProgramResult {
  let text: string;
  try {
    text = files.read(path);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return { diagnostics: [fileError(path, `cannot read the firmware: ${error.message}`)] };
  }
  if (text.includes('\0')) {
    const hint = 'firmware is assembly source or a .hex or .mem image, saved as plain text';
    return { diagnostics: [fileError(path, 'this is a binary file, not firmware', hint)] };
  }
  return (imageReader(path) ?? assemble)(path, text, CORES[options.core ?? 'kcpsm3']);
}
