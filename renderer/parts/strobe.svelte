<script lang="ts">
  import type { StrobeView } from '../../peripherals/strobe.ts';
  import type { PartProps } from './part-view.ts';
  import Readout from './readout.svelte';

  const { part, view }: PartProps<StrobeView> = $props();
</script>

<Readout name={part.name} value={String(view?.count ?? 0)} note="pulses" />
