import { z } from 'zod';
import { definePart, output, type PartModel } from '../core/board/part.ts';
import { bitCount, merge, overflows, startingValue } from './settings.ts';

export interface SwitchesView {
  value: number;
}

export const switches = definePart({
  type: 'switches',
  summary: 'A row of slide switches. Up is 1.',
  settings: z.strictObject({
    count: bitCount(8, 'How many switches.'),
    value: startingValue('Their positions at power-up.'),
  }),
  reading: 'number',
  check: ({ count, value }) => ({ value: overflows(value, count) }),
  pins: ({ count, value }) => ({ value: output(count, 'A bit for each switch.', { initial: value }) }),
  abilities: ({ count }) => ({ set: count }),

  create: ({ count }, { pins }): PartModel<SwitchesView> => ({
    act(action, now) {
      if (action.kind === 'set') pins.value.drive(merge(pins.value.value, action, count), now);
    },
    controls: () => [{ kind: 'set', value: pins.value.value }],
    reading: () => pins.value.value,
    view: () => ({ value: pins.value.value }),
  }),
});
