import { expect, test } from 'vitest';
import { parseLine } from '../../../core/asm/parse.ts';

const parse = (text) => parseLine({ file: 'main.psm', line: 1, text });

test('keeps every token with its column', () => {
  expect(parse(' top :\tstore s1 ,( s2 ) ; a: b, c ')).toMatchObject({
    label: { text: 'top', column: 2 },
    mnemonic: { text: 'store', column: 8 },
    operands: [
      { text: 's1', column: 14 },
      { text: '( s2 )', column: 18 },
    ],
    comment: { text: '; a: b, c', column: 25 },
  });
});

test('takes a line that is still being typed', () => {
  expect(parse('LOAD s0,').operands).toEqual([
    { text: 's0', column: 6 },
    { text: '', column: 9 },
  ]);
});
