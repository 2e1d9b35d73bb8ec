import { expect, test } from 'vitest';
import { rig } from '../support/rig.ts';

test.each([
  [2, 'a', 'b', 0],
  [-2, 'b', 'a', 1],
])('turning a knob by %i makes %s lead %s', (detents, leading, trailing, left) => {
  const changesOf = (name) => {
    const { act, changes, pin } = rig({ clock: '1 kHz', parts: { knob: { type: 'knob' } } });
    act('knob', { kind: 'turn', detents });
    const seen = changes(`knob.${name}`, 60).map(([cycle]) => cycle);
    expect(pin('knob.left')).toBe(left);
    return seen;
  };
  expect(changesOf(leading)).toEqual([10, 20, 30]);
  expect(changesOf(trailing)).toEqual([5, 15, 25, 35]);
  expect(changesOf('click')).toEqual([5, 6, 25, 26]);
});

function press(settings, pin) {
  const { machine, act, changes } = rig({
    parts: { btn: { type: 'buttons', bounce: '500 clk', ...settings } },
  });
  machine.runUntil(10);
  act('btn', { kind: 'hold', index: 0, down: true });
  return changes(pin, 2000);
}

test('contacts chatter as their seed says, and settle in time', () => {
  const chatter = press({}, 'btn.level');
  expect(chatter.length).toBeGreaterThan(2);
  expect(chatter.at(-1)[0]).toBeLessThanOrEqual(510);
  expect(chatter.at(-1)[1]).toBe(1);
  expect(press({}, 'btn.level')).toEqual(chatter);
  expect(press({ seed: 2 }, 'btn.level')).not.toEqual(chatter);
});

test('debouncing makes one press of the chatter', () => {
  expect(press({}, 'btn.pressed').length).toBeGreaterThan(2);
  expect(press({ debounce: '600 clk' }, 'btn.pressed')).toHaveLength(2);
});
