import { expect, test } from 'vitest';
import { rig } from '../support/rig.ts';

/** Drives the pins as a careful driver would, on a clock of one cycle a microsecond. */
function display(bus) {
  const { machine, pin, view } = rig({ clock: '1 MHz', parts: { lcd: { type: 'lcd', bus, columns: 8 } } });
  const wait = (cycles) => machine.runUntil(machine.cycle + cycles);
  const drive = (name, value) => {
    machine.board.netlist.pins.get(`lcd.${name}`).drive(value, machine.board.scheduler.now);
    wait(2);
  };
  const pulse = (data) => {
    drive('data', data);
    drive('e', 1);
    const seen = pin('lcd.dataOut');
    drive('e', 0);
    return seen;
  };
  const transfer = (rs, rw, byte, rest) => {
    drive('rs', rs);
    drive('rw', rw);
    const seen = bus === 8 ? pulse(byte) : (pulse(byte >> 4) << 4) | pulse(byte & 15);
    wait(rest);
    return seen;
  };
  const command = (...bytes) => bytes.forEach((byte) => transfer(0, 0, byte, 2000));
  wait(15_000);
  for (const nibble of bus === 4 ? [3, 3, 3, 2] : []) {
    pulse(nibble);
    wait(5000);
  }
  command(bus === 4 ? 0x28 : 0x38, 0x06, 0x0c, 0x01);
  return {
    machine,
    transfer,
    command,
    view: () => view('lcd'),
    write: (text) => [...Buffer.from(text, 'latin1')].forEach((byte) => transfer(1, 0, byte, 50)),
  };
}

test.each([4, 8])('on %i lines it shows, shifts and reads back, with no warning', (bus) => {
  const { machine, command, write, transfer, view } = display(bus);
  write('PicoBlaze');
  command(0xc1);
  write('ok');
  expect(machine.reading('lcd')).toEqual(['PicoBlaz', ' ok']);
  command(0x18, 0x0e);
  expect(machine.reading('lcd')).toEqual(['icoBlaze', 'ok']);
  expect(view().cursor).toMatchObject({ row: 1, column: 2, underline: true });
  command(0x81);
  expect([transfer(1, 1, 0, 50), transfer(1, 1, 0, 50)]).toEqual([...Buffer.from('ic')]);
  command(0x48);
  write('\x11\x0a');
  expect(view().cgram.slice(8, 10)).toEqual([0x11, 0x0a]);
  command(0x08);
  expect(machine.reading('lcd')).toEqual(['', '']);
  expect(machine.warnings.all).toEqual([]);
});

test('the busy flag tells how long to wait, and a write before then is warned of', () => {
  const { machine, transfer } = display(8);
  transfer(0, 0, 0x85, 0);
  expect([transfer(0, 1, 0, 40), transfer(0, 1, 0, 0)]).toEqual([0x85, 0x05]);
  expect(machine.warnings.all).toEqual([]);
  transfer(0, 0, 0x01, 1000);
  transfer(1, 0, 0x41, 0);
  expect(machine.warnings.all).toMatchObject([{ message: expect.stringContaining('after a clear') }]);
});

test('a pulse that is too short is warned of at its source line', () => {
  const firmware = 'LOAD s0, 01\nLOAD s1, 00\nOUTPUT s0, 00\nOUTPUT s1, 00\nhere: JUMP here';
  const { machine } = rig({ firmware, parts: { lcd: { type: 'lcd' } }, cpu: { write: { '0x00': 'lcd.e' } } });
  machine.runUntil(20);
  expect(machine.warnings.all[0]).toMatchObject({ line: 4, message: 'lcd: E must stay high for 230 ns' });
});
