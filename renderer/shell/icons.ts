/** Stroked paths on a grid of 16. */
export const ICONS = {
  run: 'M4.5 2.5v11l9-5.5z',
  pause: 'M5 3v10M11 3v10',
  step: 'M8 1.5v8M4.5 6.5 8 10l3.5-3.5M8 13.5v.1',
  reset: 'M2.5 2.5v4h4M2.9 6.4A5.4 5.4 0 1 1 3 10.2',
  powerCycle: 'M8 1.5V8M4.6 4a5.4 5.4 0 1 0 6.8 0',
} as const;
