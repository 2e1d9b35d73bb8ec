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
  <path d={TRACKS} stroke="#063d23" stroke-opacity="0.4" stroke-width="6.5" />
  <path d={TRACKS} stroke="#1f8753" stroke-width="2.8" />
  <path d={VIAS} stroke="#4fa474" stroke-width="7" />
  <path d={VIAS} stroke="#08341f" stroke-width="3" />
</g>
<!-- A dimmed part is translucent. These keep the tracks from showing through the display, switches and buttons. -->
<g fill="#1a2520">
  <rect x="520" y="418" width="388" height="130" rx="4" />
  <rect x="449" y="564" width="458" height="88" rx="3" />
  {#each [111, 193, 275, 357] as x (x)}<rect {x} y="591" width="60" height="60" rx="4" />{/each}
</g>
<SilkScreen />
{#if plug}
  {@const reach = Math.min(170, plug / 2 - 14)}
  <path
    d="M{BOARD.width + 24} {BOARD.socketY - reach}v{reach * 2}"
    stroke="#d4b25a"
    stroke-width="24"
    stroke-dasharray="5 12.7"
  />
{/if}
<Connectors />
<Components />
