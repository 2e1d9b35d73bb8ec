<script lang="ts">
  import { type LcdView, rowsOf } from '../../peripherals/lcd.ts';
  import { characterOf } from '../../peripherals/lcd/characters.ts';
  import { BLOCK, BORDER, CELL, dotsPath, glassOf, glyphAt } from './lcd-dots.ts';
  import { glyphOf } from './lcd-font.ts';
  import { CARD_VIEW_WIDTH, type PartProps } from './part-view.ts';

  const { part, view, place }: PartProps<LcdView> = $props();
  const { rows, columns, width, height } = $derived(glassOf(part));
  // Through its text, so that a frame that changes nothing builds no path.
  const still = $derived(JSON.stringify(view ?? { codes: [], cgram: [] }));
  const shown = $derived(JSON.parse(still) as LcdView);
</script>

<g
  transform="scale({(place?.width ?? CARD_VIEW_WIDTH) / width})"
  role="img"
  aria-label="{place?.label ?? part.name}: {rowsOf(shown).join(' | ')}"
>
  <rect {width} {height} rx="1.2" fill="url(#paint-plastic)" stroke="#8d949a" stroke-width="0.5" />
  <rect x="3" y="3" width={width - 6} height={height - 6} rx="1.5" fill="url(#paint-glass)" />
  <g transform="translate({BORDER} {BORDER})" fill="#17230c">
    <path d={dotsPath(rows, columns, () => BLOCK)} opacity="0.08" />
    <path d={dotsPath(rows, columns, (row, column) => glyphAt(shown, row, column))} />
    {#each shown.codes as codes, row (row)}
      {#each codes as code, column (column)}
        {#if !glyphOf(code, shown.cgram)}
          <text x={column * CELL.width + 2.5} y={row * CELL.height + 6.8} font-size="8" text-anchor="middle">
            {characterOf(code)}
          </text>
        {/if}
      {/each}
    {/each}
  </g>
</g>
