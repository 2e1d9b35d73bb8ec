import path from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { loadProgram } from '../core/asm/load-program.ts';
import { OUTPUT_FORMATS, type OutputFormat } from '../core/asm/write-image.ts';
import { CORES } from '../core/isa/index.ts';
import type { CoreName } from '../core/isa/instruction.ts';
import { suggest } from '../core/text/suggest.ts';
import { diskFiles } from '../host/disk-files.ts';
import { absolute } from './options.ts';
import { writeOutput } from './output-file.ts';
import { loaded, shownPath } from './report.ts';
import { type Syntax, SYNTAXES } from '../core/asm/dialect.ts';

interface AsmOptions {
  cpu?: CoreName;
  syntax?: Syntax;
  format: OutputFormat[];
  out?: string;
  stdout?: boolean;
}

const FORMATS = Object.keys(OUTPUT_FORMATS) as OutputFormat[];

function parseFormats(list: string): OutputFormat[] {
  return list.split(',').map((name) => {
    const format = FORMATS.find((known) => known === name.trim().toLowerCase());
    if (!format) throw new InvalidArgumentError(`There is no format "${name}"; ${suggest(name, FORMATS)}`);
    return format;
  });
}

function assemble(file: string, options: AsmOptions, command: Command): void {
  if (options.stdout && options.format.length > 1) command.error('error: --stdout prints one format');
  const { program: result, diagnostics } = loadProgram(file, diskFiles, {
    core: options.cpu,
    syntax: options.syntax,
  });
  const program = loaded(result, diagnostics);
  const { dir, name } = path.parse(file);
  for (const format of options.format) {
    const text = OUTPUT_FORMATS[format](program);
    if (options.stdout) {
      process.stdout.write(text);
      continue;
    }
    const target = path.join(options.out ?? dir, `${name}.${format}`);
    writeOutput(target, text, [file]);
    process.stdout.write(`wrote ${shownPath(target)}\n`);
  }
}

export function addAsmCommand(program: Command): void {
  program
    .command('asm')
    .description('assemble a program')
    .argument('<file>', 'the source', absolute)
    .addOption(new Option('--cpu <type>', 'the processor').choices(Object.keys(CORES)))
    .addOption(new Option('--syntax <dialect>', 'the dialect of the source').choices(SYNTAXES))
    .addOption(
      new Option('--format <list>', `any of ${FORMATS.join(',')}`)
        .argParser(parseFormats)
        .default(['hex'], 'hex'),
    )
    .option('--out <folder>', 'where to write; beside the source if not given', absolute)
    .addOption(new Option('--stdout', 'print the one format named').conflicts('out'))
    .action(assemble);
}
