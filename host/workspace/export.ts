import { loadProgram } from '../../core/asm/load-program.ts';
import type { Written } from '../../core/asm/outputs/build.ts';
import { type OutputFormat, OUTPUTS } from '../../core/asm/outputs/index.ts';
import { loadDesign } from '../../core/board/load.ts';
import { CATALOGUE } from '../../peripherals/index.ts';
import { buildTime } from '../build-time.ts';
import type { Project } from './project.ts';

/** Assembles a processor's firmware afresh from the text in the editor, so that an export is never of a stale build. */
export function exportFirmware(
  project: Project,
  cpuName: string | undefined,
  format: OutputFormat,
  template?: string,
): Written & { firmware?: string } {
  const files = project.edited;
  const { design, diagnostics } = loadDesign(project.setupPath, files, CATALOGUE);
  const cpu = design?.cpus.find(({ name }) => name === cpuName) ?? design?.cpus[0];
  if (!cpu) return { files: [], diagnostics };
  const stamp = buildTime();
  const { core, syntax, words } = cpu.program;
  const { program = cpu.program, assembly } = loadProgram(cpu.firmware, files, {
    core,
    syntax,
    words: words.length,
    stamp,
  });
  return {
    ...OUTPUTS[format].write({ path: cpu.firmware, program, assembly, files, stamp, template }),
    firmware: cpu.firmware,
  };
}
