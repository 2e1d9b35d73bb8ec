/** Stroked paths on a grid of 16. */
export const ICONS = {
  run: 'M4.5 2.5v11l9-5.5z',
  pause: 'M5 3v10M11 3v10',
  step: 'M8 1.5v8M4.5 6.5 8 10l3.5-3.5M8 13.5v.1',
  stepOver: 'M2 9a6 6 0 0 1 11.5-1.5M14 3.5v4.3H9.7M8 13v.1',
  stepOut: 'M8 10V1.5M4.5 5 8 1.5 11.5 5M8 13.5v.1',
  stepBack: 'M14 8H6M9 4.5 5.5 8 9 11.5M2 8v.1',
  runBack: 'M13 3v10L5.5 8zM2.5 3v10',
  interrupt: 'M9.5 1.5 3.5 9H8l-1.5 5.5L12.5 7H8z',
  reset: 'M2.5 2.5v4h4M2.9 6.4A5.4 5.4 0 1 1 3 10.2',
  powerCycle: 'M8 1.5V8M4.6 4a5.4 5.4 0 1 0 6.8 0',
} as const;
