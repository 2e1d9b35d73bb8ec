<script lang="ts">
  import type { LedsView } from '../../peripherals/leds.ts';
  import Bank from './bank.svelte';
  import { LED_BANK, type Position } from './bank.ts';
  import Lamp from './lamp.svelte';
  import type { PartProps } from './part-view.ts';

  const { part, view, place }: PartProps<LedsView> = $props();
</script>

<Bank {part} {place} style={LED_BANK}>
  {#snippet item({ index, name }: Position)}
    <Lamp {name} share={view?.brightness[index] ?? 0} />
  {/snippet}
</Bank>
