import fs from 'node:fs';
import { expect, it } from 'vitest';
import { folderWith } from '../support/command.ts';

it('SOURCE_DATE_EPOCH fixes the time stamps', () => {
  const { blazelab } = folderWith({ 'a.psm': 'x: LOAD s0, timestamp_hours\nJUMP x' });
  expect(
    blazelab(['asm', 'a.psm', '--stdout'], { env: { SOURCE_DATE_EPOCH: '36000', TZ: 'Asia/Tokyo' } }).stdout,
  ).toMatch(/^0100A\n/);
});

it('a source alone writes nothing outside its folder, and runs nothing', () => {
  const source =
    'VHDL "../gone.vhd", "../rom.vhd", "rom"\nEXEC "touch ran"\nlog DSOUT 1, "../log.txt"\nx: OUT s0, log\nJUMP x';
  const { blazelab, folder } = folderWith({ 'in/a.psm': source });
  expect(blazelab(['run', 'in/a.psm', '--for', '10 clk'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("outside the setup's folder"),
  });
  expect(blazelab(['asm', 'in/a.psm', '--format', 'vhd']).status).toBe(0);
  expect(fs.readdirSync(folder, { recursive: true }).sort()).toEqual(['in', 'in/a.psm', 'in/rom.vhd']);
});

it('a stimulus feeds a port, and a record takes its writes', () => {
  const { blazelab, read } = folderWith({
    'a.psm': 'i DSIN 1, "in.txt"\no DSOUT 1, "out.txt"\nx: IN s0, i\nOUT s0, o\nJUMP x',
    'IN.TXT': '10\n$1F\n',
  });
  blazelab(['run', 'a.psm', '--for', '18 clk']);
  expect(read('out.txt')).toBe('0A\n1F\n1F\n');
});

it('fmt keeps the encoding and line ends, and --check tells', () => {
  const { blazelab, folder } = folderWith({ 'a.psm': Buffer.from('x: jump x;\xe9\r\n', 'latin1') });
  expect(blazelab(['fmt', '--check', 'a.psm']).status).toBe(1);
  blazelab(['fmt', '--write', 'a.psm']);
  expect(fs.readFileSync(`${folder}/a.psm`, 'latin1')).toBe('x: JUMP x ;\xe9\r\n');
  expect(blazelab(['fmt', '--check', 'a.psm']).status).toBe(0);
});

it('disasm and convert lead back to the image, and never replace their input', () => {
  const { blazelab } = folderWith({ 'a.hex': '18310\n34000\n' });
  blazelab(['disasm', 'a.hex', '--out', 'a.psm']);
  blazelab(['convert', 'a.psm', '--to', 'pblazide', '--out', 'b.psm']);
  expect(blazelab(['asm', 'b.psm', '--stdout']).stdout).toMatch(/^18310\n34000\n00000\n/);
  expect(blazelab(['convert', 'a.psm', '--to', 'kcpsm6', '--out', 'a.psm'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is an input'),
  });
});

it("a file's name stays text in a ROM", () => {
  const name = 'a;\nend "b.psm';
  const { blazelab } = folderWith({
    [name]: 'JUMP 000',
    'form.vhd': '{begin template}\n-- {psmname}\nentity {name}\n{INIT_00}\n',
  });
  const rom = (...more) => blazelab(['asm', name, '--format', 'vhd', '--stdout', ...more]).stdout;
  expect(rom()).toContain('entity a_end_b is');
  expect(rom('--template', 'form.vhd')).toMatch(/^--.*\r?\nentity a_end_b\s+[\dA-F]{64}\s*$/);
});
