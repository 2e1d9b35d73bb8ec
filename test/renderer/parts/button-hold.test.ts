import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ButtonHold } from '../../../renderer/parts/button-hold.ts';

beforeEach(() => vi.useFakeTimers({ now: 0 }));
afterEach(() => vi.useRealTimers());

/** A button on a machine whose frames are 16 ms behind. */
function wired(held = false) {
  const sent: string[] = [];
  const send = (down: boolean) => {
    sent.push(`${down ? 'down' : 'up'} ${Date.now()}`);
    setTimeout(() => (held = down), 16);
  };
  return { sent, hold: new ButtonHold(send, () => held) };
}

test('a long press ends when it is let go', () => {
  const { sent, hold } = wired();
  hold.press();
  vi.advanceTimersByTime(500);
  hold.release();
  expect(sent).toEqual(['down 0', 'up 500']);
});

test('quick clicks are stretched, and so is the gap between them', () => {
  const { sent, hold } = wired();
  for (let click = 0; click < 2; click++) {
    hold.press();
    hold.release();
  }
  vi.runAllTimers();
  expect(sent).toEqual(['down 0', 'up 80', 'down 160', 'up 240']);
  expect(vi.getTimerCount()).toBe(0);
});

test('a latch outlasts the pointer leaving, and a second one ends it', () => {
  const { sent, hold } = wired();
  hold.toggleLatch();
  hold.release();
  vi.advanceTimersByTime(500);
  hold.toggleLatch();
  expect(sent).toEqual(['down 0', 'up 500']);
});

test('latching twice before a frame arrives leaves the button up', () => {
  const { sent, hold } = wired();
  hold.toggleLatch();
  hold.toggleLatch();
  vi.runAllTimers();
  expect(sent).toEqual(['down 0', 'up 80']);
});

test('latching during a press keeps the button down', () => {
  const { sent, hold } = wired();
  hold.press();
  hold.toggleLatch();
  hold.release();
  vi.runAllTimers();
  expect(sent).toEqual(['down 0']);
});

test('a plain click frees a button that the machine holds', () => {
  const { sent, hold } = wired(true);
  hold.press();
  hold.release();
  expect(sent).toEqual(['up 0']);
});

test('removal lets go of a press at once, but keeps a latch', () => {
  const [pressed, latched] = [wired(), wired()];
  pressed.hold.press();
  latched.hold.toggleLatch();
  pressed.hold.dispose();
  latched.hold.dispose();
  vi.runAllTimers();
  expect(pressed.sent).toEqual(['down 0', 'up 0']);
  expect(latched.sent).toEqual(['down 0']);
});
