import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../support/command.ts';
import { launch } from './app.ts';

const PANEL = `keys  DSIN  1
lamps DSOUT 2
ticks DSOUT 3, "ticks.txt"
count EQU   s1
      EINT
loop: IN    s0, keys
      ADD   s0, 10
      OUT   s0, lamps
      JUMP  loop
isr:  ADD   count, 1
      OUT   count, ticks
      RETI  ENABLE
      ORG   $3FF
      JUMP  isr
`;

const GREETER = `      LOAD sB, text'upper
      LOAD sA, text'lower
next: CALL@ (sB, sA)
      COMPARE s5, NUL
done: JUMP Z, done
      OUTPUT s5, 03
      OUTPUTK 10000001'b, 0
      ADD sA, 01
      JUMP next
      INCLUDE "Text.psm"
`;

it('runs a pBlazIDE program on a panel of its ports', async () => {
  const { folder, read } = folderWith({ 'panel.psm': PANEL });
  const lab = await launch(folder, 'panel.psm');
  await lab.sees('img', /^lamps.*0A/);
  await lab.named('switch', 'keys[0]').click();
  await lab.sees('img', /^lamps.*0B/);
  await lab.named('button', /^(BTN0|interrupt)/).click();
  await lab.sees('img', /^ticks.*01/);
  await expect.poll(() => read('ticks.txt')).toBe('01\n');
});

it('runs a KCPSM6 program, and exports what the editor holds', async () => {
  const { folder, read } = folderWith({
    'hello.psm': GREETER,
    'text.psm': 'STRING hi$, "Hello, six"\ntext: LOAD&RETURN s5, hi$\nLOAD&RETURN s5, NUL\n',
  });
  const lab = await launch(folder, 'hello.psm');
  await expect.poll(lab.terminal).toContain('Hello, six');
  await lab.sees('img', 'LD7 on');
  await lab.sees('tab', 'text.psm');

  await lab.answer(path.join(folder, 'new.hex'), path.join(folder, 'broken.hex'));
  await lab.replaceSource("x: LOAD s1, 18'd\nJUMP x");
  await lab.menu('export-hex');
  await expect.poll(() => read('new.hex')).toMatch(/^01112\n22000\n/);
  await lab.replaceSource('JUMP nowhere');
  await lab.menu('export-hex');
  await lab.page.getByText('Nothing was exported.').waitFor();
  expect(fs.existsSync(path.join(folder, 'broken.hex'))).toBe(false);
});
