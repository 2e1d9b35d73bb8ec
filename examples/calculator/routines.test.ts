// Unit tests of the calculator's routines, for Vitest.
import { loadBoard } from 'blazelab';
import { expect, test } from 'vitest';

const calculator = () => loadBoard(`${import.meta.dirname}/calculator.board.json`);

test('divide_by_ten leaves the quotient in n and the remainder in s0', () => {
  const { registers } = calculator().call('divide_by_ten', { registers: { n1: 0x04, n0: 0xd3 } });
  expect(registers).toMatchObject({ n1: 0, n0: 123, s0: 5 });
});

test('multiply goes through the multiplier', () => {
  const board = calculator();
  board.set('mul.a', 300);
  const { registers } = board.call('multiply', { registers: { n0: 7 } });
  expect(registers.n1 * 256 + registers.n0).toBe(2100);
});

test('the whole program answers on the terminal', () => {
  const board = calculator();
  board.run('50 ms');
  board.type('uart', '6*7\r');
  board.run('10 ms');
  expect(board.reading('uart')).toContain('= 42');
});
