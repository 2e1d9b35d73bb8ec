<script lang="ts">
  import type { TimerView } from '../../peripherals/timer.ts';
  import { formatCycles, formatFrequency } from '../../core/text/units.ts';
  import type { PartProps } from './part-view.ts';
  import Readout from './readout.svelte';

  const { part, view, clockHz }: PartProps<TimerView> = $props();
  const period = $derived(view?.period ?? 0);
</script>

<Readout
  name={part.name}
  value={period ? formatCycles(period, clockHz) : 'stopped'}
  note={period ? formatFrequency(clockHz / period) : ''}
/>
