<!-- Everything on the edges of the board. -->
<script lang="ts">
  import DSub from './d-sub.svelte';
  import { BOARD } from './seats.ts';
  import Socket from './socket.svelte';

  const HOLES = [30, BOARD.width - 30].flatMap((x) => [26, BOARD.height - 30].map((y) => ({ x, y })));
</script>

{#each HOLES as { x, y } (`${x} ${y}`)}
  <circle cx={x} cy={y} r="18" fill="url(#paint-tin)" />
  <circle cx={x} cy={y} r="10" fill="#15181a" stroke="#7d8589" stroke-width="2" />
{/each}

<g transform="translate(82 0)"><Socket length={410} /></g>
<g transform="translate(506 0)"><Socket length={410} /></g>
<g transform="translate({BOARD.width} {BOARD.socketY - 182}) rotate(90)"><Socket length={364} /></g>

<g transform="translate(0 160)"><DSub label="VGA" /></g>
<g transform="translate(0 494)"><DSub label="RS-232" /></g>

<g transform="translate(-12 292)">
  <rect x="12" y="5" width="92" height="64" rx="4" fill="#0005" />
  <rect x="94" y="21" width="16" height="22" rx="3" fill="url(#paint-tin)" />
  <rect y="3" width="100" height="58" rx="4" fill="url(#paint-plastic)" />
  <rect x="22" y="14" width="78" height="12" rx="6" fill="#ffffff17" />
  <rect width="24" height="64" rx="3" fill="url(#paint-plastic)" stroke="#4a4d52" />
</g>

<g transform="translate(924 516)">
  <rect x="3" y="5" width="73" height="94" rx="4" fill="#0005" />
  <rect x="84" y="8" width="6" height="78" rx="2" fill="#1a1b1d" />
  <rect width="86" height="94" rx="4" fill="url(#paint-steel)" stroke="#60666b" />
  <path d="M16 16h38v14H16M16 64h38v14H16M72 2v90" fill="none" stroke="#0004" stroke-width="1.5" />
  <circle cx="36" cy="47" r="5" fill="#0002" />
</g>
