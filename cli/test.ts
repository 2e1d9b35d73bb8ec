import type { Command } from 'commander';
import type { LoadOptions } from '../core/board/load.ts';
import { Machine } from '../core/board/machine.ts';
import { loadSuite } from '../core/lab/testing/load-suite.ts';
import { runTest } from '../core/lab/testing/run-test.ts';
import { formatDiagnostic } from '../core/text/diagnostic.ts';
import { formatCycles } from '../core/text/units.ts';
import { diskFiles } from '../host/disk-files.ts';
import { CATALOGUE } from '../peripherals/index.ts';
import { absolute, firmwareOption } from './options.ts';
import { report, shownPath } from './report.ts';

function runFiles(files: string[], options: LoadOptions): void {
  const tally = { passed: 0, failed: 0, unloaded: 0 };
  for (const file of files.map(absolute)) {
    const { suite, diagnostics } = loadSuite(file, diskFiles, CATALOGUE, options);
    report(diagnostics);
    if (!suite) {
      tally.unloaded++;
      continue;
    }
    process.stdout.write(`${shownPath(file)}\n`);
    const warned = new Set<string>();
    for (const test of suite.tests) {
      const machine = new Machine(suite.design, CATALOGUE);
      const failure = runTest(test, machine);
      tally[failure ? 'failed' : 'passed']++;
      process.stdout.write(
        `  ${failure ? 'FAIL' : 'ok  '}  ${test.name} (${formatCycles(machine.cycle, suite.design.clockHz)})\n`,
      );
      const warnings = machine.warnings.all.filter((warning) => !warned.has(formatDiagnostic(warning)));
      for (const warning of warnings) warned.add(formatDiagnostic(warning));
      report(failure ? [...warnings, failure] : warnings);
    }
  }
  const unloaded =
    tally.unloaded > 0 ? `, ${tally.unloaded} ${tally.unloaded === 1 ? 'file' : 'files'} with errors` : '';
  process.stdout.write(`${tally.passed} passed, ${tally.failed} failed${unloaded}\n`);
  if (tally.failed + tally.unloaded > 0) process.exitCode = 1;
}

export function addTestCommand(program: Command): void {
  program
    .command('test')
    .description('run firmware tests at full speed')
    .argument('<files...>', 'NAME.test.json files')
    .addOption(firmwareOption())
    .action(runFiles);
}
