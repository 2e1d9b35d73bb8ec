import fc from 'fast-check';
import { CORES } from '../../core/isa/index.ts';
import { Operation } from '../../core/isa/instruction.ts';

const FLOW = [Operation.Jump, Operation.Call];
const PORT_ACCESS = [Operation.Input, Operation.Output];

/** Mostly real instructions that stay among themselves and on the wired ports, and now and then any word at all. */
function word(core, length) {
  const rows = CORES[core].instructions;
  const real = fc.tuple(fc.constantFrom(...rows), fc.noBias(fc.nat(0xfff))).map(([row, bits]) => {
    const isDirect = FLOW.includes(row.operation) && row.operands.includes('aaa');
    const fields = isDirect ? bits % length : PORT_ACCESS.includes(row.operation) ? bits & 0xf37 : bits;
    return row.word | (fields & ~row.mask & (isDirect ? CORES[core].words - 1 : 0xfff));
  });
  const enable = rows.find(({ mnemonic }) => mnemonic === 'ENABLE').word;
  return fc.oneof(
    { arbitrary: real, weight: 20 },
    { arbitrary: fc.constant(enable), weight: 2 },
    { arbitrary: fc.noBias(fc.nat(0x3ffff)), weight: 1 },
  );
}

function firmware(core) {
  const rowOf = (mnemonic, operand) =>
    CORES[core].instructions.find((row) => row.mnemonic === mnemonic && row.operands[0] === operand).word;
  const [jump, resume, enable] = [
    rowOf('JUMP', 'aaa'),
    rowOf('RETURNI', 'ENABLE'),
    rowOf('ENABLE', 'INTERRUPT'),
  ];
  return fc.integer({ min: 3, max: 60 }).chain((length) =>
    fc
      .tuple(
        fc.array(word(core, length), { minLength: length, maxLength: length }),
        fc.array(word(core, length), { maxLength: 4 }),
      )
      .map(([main, handler]) => {
        const words = [enable, ...main, jump, ...handler, resume];
        return Object.assign(Array(0x400).fill(0), words, { 0x3ff: jump | (length + 2) });
      }),
  );
}

/** Every kind of thing that can disturb a processor, wired to random firmware. */
const randomSetup = (core) =>
  fc
    .record({
      words: firmware(core),
      period: fc.oneof(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 71, max: 1500 })),
      width: fc.constantFrom(1, 1, 1, 2, 3),
      latch: fc.constantFrom('ack-wins', 'ack-wins', 'set-wins', 'none'),
      when: fc.constantFrom(
        'tick.pulse',
        'tick.pulse',
        'tick.pulse',
        'tick.pulse | btn.pressed[0]',
        'uart.rxPresent',
        'leds.value[0]',
      ),
      reset: fc.constantFrom(
        undefined,
        undefined,
        'btn.level[1]',
        'slow.pulse',
        'leds.value == 3 & slow.pulse',
      ),
      sleep: fc.constantFrom(undefined, undefined, 'btn.level[2]', 'slow.pulse'),
      isQuiet: fc.boolean(),
    })
    .map(({ words, period, width, latch, when, reset, sleep, isQuiet }) => ({
      firmware: words,
      parts: {
        sw: { type: 'switches' },
        btn: { type: 'buttons' },
        leds: { type: 'leds' },
        uart: { type: 'uart', divisor: 2 },
        tick: { type: 'timer', period: `${period} clk`, width: `${width} clk` },
        slow: { type: 'timer', period: '2311 clk', width: '7 clk' },
      },
      cpu: {
        type: core,
        read: isQuiet
          ? { '*': 'sw.value' }
          : {
              '0x00': 'sw.value',
              '0x01': 'btn.flag',
              '0x02': 'uart.rxData',
              '0x03': '{uart.rxPresent, uart.txFull, slow.pulse}',
              '0x04': 'leds.value',
            },
        write: isQuiet
          ? { '0x00': 'leds.value' }
          : { '0bxxxx_xx00': 'leds.value', '0x01': 'uart.txData', '0x02': 'tick.period[7:0]' },
        interrupt: { when, latch },
        reset,
        ...(core === 'kcpsm6' && { sleep, writeK: { '0b0000_xxx1': 'leds.value' } }),
      },
    }));

const onPart = (part, action) => action.map((one) => ({ to: 'part', part, action: one }));

export const randomInput = fc.oneof(
  onPart('sw', fc.record({ kind: fc.constant('set'), value: fc.nat(255) })),
  onPart('btn', fc.record({ kind: fc.constant('hold'), index: fc.nat(2), down: fc.boolean() })),
  fc.constant({ to: 'interrupt', cpu: 'main' }),
  onPart('uart', fc.record({ kind: fc.constant('type'), bytes: fc.string({ maxLength: 3 }) })),
);

const randomPair = fc
  .tuple(randomSetup('kcpsm3'), randomSetup('kcpsm6'), fc.boolean())
  .map(([three, six, swapped]) => (swapped ? { ...six, second: three } : { ...three, second: six }));

export const RANDOM_BOARDS = {
  kcpsm3: randomSetup('kcpsm3'),
  kcpsm6: randomSetup('kcpsm6'),
  'two-processor': randomPair,
};
