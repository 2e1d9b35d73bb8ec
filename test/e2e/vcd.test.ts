import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { examplePath } from '../../host/examples.ts';
import { folderWith } from '../support/command.ts';

it("GTKWave's tools read our VCD, and find the changes in it", () => {
  const { folder, blazelab } = folderWith({});
  expect(blazelab(['run', examplePath('switches'), '--for', '20 clk', '--vcd', 'a.vcd']).status).toBe(0);
  execFileSync('vcd2fst', ['a.vcd', 'a.fst'], { cwd: folder });
  const text = execFileSync('fst2vcd', ['a.fst'], { cwd: folder, encoding: 'utf8' });
  const code = /\$scope module leds \$end\s+\$var wire 8 (\S+) value/.exec(text)[1];
  // The OUTPUT starts in cycle 8 and shows from cycle 10, at 20 ns a cycle.
  expect(text.split('\n#').find((moment) => moment.includes(`b00000101 ${code}`))).toMatch(/^200\n/);
});
