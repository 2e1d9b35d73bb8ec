import path from 'node:path';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { folderWith } from '../support/command.ts';
import { setupFiles } from '../support/rig.ts';
import { launch } from './app.ts';

async function launchWiring(folder, file?) {
  const lab = await launch(folder, file);
  return {
    ...lab,
    async choose(menu, item) {
      await lab.click(menu);
      await lab.named('menuitem', item).click();
    },
    async enter(field, text) {
      await lab.page.getByLabel(field, { exact: true }).fill(text);
      await lab.page.keyboard.press('Enter');
    },
  };
}

test('wires switches through the multiplier to the display from an empty setup, saves it and reopens it', async () => {
  const { folder, read } = folderWith({});
  const { page, named, sees, click, menu, answer, choose, enter, kill } = await launchWiring(folder);
  await menu('newEmpty');
  await sees('button', 'Wire read 0x00');
  for (const type of ['switches', 'multiplier']) await choose('Add a part', type);
  // By keyboard alone.
  await named('button', 'Add a part').press('Enter');
  await named('textbox', 'Filter').pressSequentially('seven');
  await page.keyboard.press('Enter');

  // The new firmware copies port 0 to port 0.
  await choose('Wire read 0x00', 'sw.value');
  await click('Part sw');
  await enter('Name of sw', 'factor');
  await sees('button', 'factor.value on read 0x00');
  await choose('Wire write 0x00', 'mul.a[7:0]');
  await choose('Add a wire', 'mul.b');
  await choose('Source of the new wire', 'factor.value');
  await click('Part disp');
  await named('combobox', 'disp mode').selectOption('hex');
  await choose('Add a wire', 'disp.value');
  await choose('Source of the new wire', 'mul.p[15:0]');
  await sees('img', 'Display: 0000');
  await sees('img', 'read 0x00 in use');

  for (const name of ['SW4', 'SW1']) await named('switch', name).click();
  await sees('img', 'Display: 0144');
  const file = path.join(folder, 'square.board.json');
  await answer(file);
  await menu('save');
  await sees('tab', 'square.board.json');
  expect(parse(read('square.board.json')).wires).toEqual({
    'mul.b': 'factor.value',
    'disp.value': 'mul.p[15:0]',
  });
  await kill();
  await (await launch(folder, file)).sees('img', 'Display: 0144');
});

test('marks each wiring fault in both views while the board runs on, and shares undo and comments', async () => {
  const files = setupFiles({
    firmware: 'CONSTANT dip, 01\nloop: INPUT s0, dip\nOUTPUT s0, 02\nJUMP loop',
    parts: { sw: { type: 'switches' }, leds: { type: 'leds' }, r: { type: 'register' } },
    cpu: { read: { '0x01': 'sw.value', '0x04': 0 }, write: { '0x02': 'leds.value' } },
    wires: { 'r.value': 'sw.value' },
  });
  const { folder } = folderWith({ ...files, 'main.board.json': `// Mine\n${files['main.board.json']}` });
  const { page, named, sees, click, enter } = await launchWiring(
    folder,
    path.join(folder, 'main.board.json'),
  );
  const tab = (name) => named('tab', name).click();
  await tab('Wiring');
  expect(await named('button', 'Edit read 0x01').innerText()).toContain('dip');
  const faults = [
    [
      /both answer a read/,
      () => click('Edit read 0x04').then(() => enter('Number of read 0x04', '0b0000_000x')),
    ],
    [/two drivers/, () => enter('Target r.value', 'leds.value')],
    [/loop/, () => enter('Source of r.value', 'r.value')],
    [/has no bit 8/, () => enter('Source of r.value', 'sw.value[8:1]')],
    [/no part "leds"/, () => click('Part leds').then(() => click('Remove leds'))],
  ];
  for (const [index, [message, cause]] of faults.entries()) {
    await cause();
    await page.getByRole('note').filter({ hasText: message }).waitFor();
    await named('switch', `SW${index}`).click();
    await sees('img', `LD${index} on`);
    await tab(/main.board.json/);
    await page.locator('.cm-lintRange-error').first().waitFor({ state: 'attached' });
    if (index % 2) await page.locator('.cm-content').press('ControlOrMeta+z');
    await tab('Wiring');
    if (index % 2 === 0) await click('Undo');
    await page.getByRole('alert').waitFor({ state: 'detached' });
  }
  await enter('Board clock', '1 MHz');
  await page.getByText('1 MHz', { exact: true }).waitFor();
  await page.keyboard.press('ControlOrMeta+z');
  await page.getByText('50 MHz', { exact: true }).waitFor();

  await tab(/main.board.json/);
  expect(await page.locator('.cm-line').first().innerText()).toBe('// Mine');
  await page.getByText('"register"').click();
  await page.keyboard.press('End');
  await page.keyboard.type(', "wi');
  await named('option', 'width').click();
  await page.keyboard.type(': 4');
  await tab('Wiring');
  await click('Part r');
  expect(await named('textbox', 'r width').inputValue()).toBe('4');
});
