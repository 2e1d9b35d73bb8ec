<!-- The bare card and its headings. -->
<script lang="ts">
  import { CARD_VIEW_WIDTH } from '../parts/part-view.ts';
  import type { CardLayout } from './card-layout.ts';
  import Laminate from './laminate.svelte';

  const { card, title }: { card: CardLayout; title: string } = $props();
  /** Characters that fit a heading. */
  const ROOM = 24;
  const clip = (text: string): string => (text.length > ROOM ? `${text.slice(0, ROOM - 1)}…` : text);
</script>

<Laminate width={card.width} height={card.height} paint="card" />
<g class="silk">
  <text x={card.width / 2} y="25" font-size="14" letter-spacing="3" text-anchor="middle">{title}</text>
  <path d="M14 34H{card.width - 14}" stroke="#fff6" />
  {#each card.items as { part, x, y } (part.name)}
    <g class:dimmed={!part.wired}>
      <text {x} y={y - 7} font-size="17">{clip(part.name)}</text>
      {#if part.name.length + part.type.length <= ROOM}
        <text class="faint" x={x + CARD_VIEW_WIDTH} y={y - 7} font-size="13" text-anchor="end">
          {part.type}
        </text>
      {/if}
    </g>
  {/each}
</g>
