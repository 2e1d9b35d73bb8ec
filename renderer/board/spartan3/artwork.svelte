<!-- All of the Spartan-3 Starter Kit board that never changes. -->
<script lang="ts">
  import Laminate from '../laminate.svelte';
  import Components from './components.svelte';
  import Connectors from './connectors.svelte';
  import { BOARD } from './seats.ts';
  import SilkScreen from './silk-screen.svelte';
  import { TRACKS, VIAS } from './traces.ts';

  /** The height of the card plugged into socket B1, if there is one. */
  const { plug }: { plug?: number } = $props();
</script>

<Laminate width={BOARD.width} height={BOARD.height} paint="mask" />
<g fill="none" stroke-linecap="round" stroke-linejoin="round">
  <path d={TRACKS} stroke="#063d23" stroke-opacity="0.4" stroke-width="6.500" />
  <path d={TRACKS} stroke="#1f8753" stroke-width="2.800" />
  <path d={VIAS} stroke="#4fa474" stroke-width="7" />
  <path d={VIAS} stroke="#08341f" stroke-width="3" />
</g>
<SilkScreen />
{#if plug}
  {@const reach = Math.min(170, plug / 2 - 14)}
  <path
    d="M{BOARD.width + 24} {BOARD.socketY - reach}v{reach * 2}"
    stroke="#d4b25a"
    stroke-width="24"
    stroke-dasharray="5 12.700"
  />
{/if}
<Connectors />
<Components />
