// What is made of the text in the editor, unsaved edits included. None of it reaches the board.
import type { Written } from '../../core/asm/outputs/build.ts';
import { type OutputFormat, OUTPUTS } from '../../core/asm/outputs/index.ts';
import type { ProgramResult } from '../../core/asm/program.ts';
import { formatSource, type Rewritten } from '../../core/asm/rewrite/format.ts';
import { loadDesign, type LoadResult } from '../../core/board/load.ts';
import type { Vocabulary } from '../../core/lab/window-protocol.ts';
import { CATALOGUE } from '../../peripherals/index.ts';
import { buildTime } from '../build-time.ts';
import type { Project } from './project.ts';

export function loadEdited({ setupPath, edited }: Project, stamp = buildTime()): LoadResult {
  return loadDesign(
    setupPath,
    { ...edited, surroundings: () => ({ ...edited.surroundings?.(), stamp }) },
    CATALOGUE,
  );
}

/** The program that the file is a part of. */
function programWith(project: Project, path: string): ProgramResult {
  const { firmware = {}, diagnostics } = loadEdited(project);
  const found = Object.values(firmware).find(
    (result) =>
      result.path === path || result.assembly?.lines.some(({ statement }) => statement.file === path),
  );
  return found ?? { diagnostics };
}

export function vocabularyOf(project: Project, path: string): Vocabulary | undefined {
  const { assembly } = programWith(project, path);
  if (!assembly) return undefined;
  const { dialect, names } = assembly;
  return {
    syntax: dialect.syntax,
    core: dialect.core.name,
    names: [
      ...names.symbols,
      ...Array.from(names.predefined.values(), ({ name, value }) => ({
        name,
        value,
        kind: 'constant' as const,
      })),
      ...Array.from(names.lists.values(), ({ name, written, place }) => ({
        name,
        value: written,
        place,
        kind: 'list' as const,
      })),
    ],
  };
}

export function formatEdited(project: Project, path: string): Rewritten {
  return formatSource(path, programWith(project, path));
}

/** Assembles afresh, so that an export is never of a stale build. */
export function exportFirmware(
  project: Project,
  cpu: string | undefined,
  format: OutputFormat,
  template?: string,
): Written & { firmware?: string } {
  const stamp = buildTime();
  const { firmware = {}, diagnostics } = loadEdited(project, stamp);
  const result = firmware[cpu ?? ''] ?? Object.values(firmware)[0];
  if (!result?.program) return { files: [], diagnostics };
  const { path, program, assembly } = result;
  return {
    ...OUTPUTS[format].write({ path, program, assembly, files: project.edited, stamp, template }),
    firmware: path,
  };
}
