<script lang="ts">
  import type { SevenSegmentView } from '../../peripherals/seven-segment.ts';
  import { cardScale, DIGIT_HEIGHT, DIGIT_WIDTH, SEGMENTS } from './digit-shapes.ts';
  import { glow } from './light.ts';
  import { setting, type PartProps } from './part-view.ts';

  const { part, view, place }: PartProps<SevenSegmentView> = $props();
  const fitted = $derived(setting(part, 'digits'));
  const count = $derived(place?.pins.length ?? fitted);
  const width = $derived(count * DIGIT_WIDTH);
  const scale = $derived(place ? place.width / width : cardScale(part));
  const name = $derived(`${place?.label ?? part.name}: ${view?.text.trim() || 'blank'}`);
  const middle = (digit: number): number => width - (digit + 0.5) * DIGIT_WIDTH;
</script>

<g transform="scale({scale})" role="img" aria-label={name}>
  <rect x="2" y="5" width={width + 2} height={DIGIT_HEIGHT + 2} rx="5" fill="#0006" />
  <rect {width} height={DIGIT_HEIGHT} rx="4" fill="url(#paint-face)" stroke="#84888c" stroke-width="2" />
  {#each { length: count }, digit (digit)}
    {#if place}
      <text class="silk" x={middle(digit)} y="-9" font-size="15" text-anchor="middle">
        AN{digit} <tspan class="faint" font-size="12">({place.pins[count - 1 - digit]})</tspan>
      </text>
    {/if}
    <g transform="translate({middle(digit) - 3} {DIGIT_HEIGHT / 2}) skewX(-9)" stroke-linejoin="round">
      <path d={SEGMENTS.join('')} fill="#ffffff" fill-opacity={part.wired && digit >= fitted ? 0.02 : 0.07} />
      {#each SEGMENTS as d, segment (segment)}
        <!-- Wide faint strokes stand in for a blur, which is too slow to repaint. -->
        <g opacity={glow(view?.digits[digit]?.[segment] ?? 0)} fill="none" stroke="#ff1e0a">
          <path {d} stroke-width="22" stroke-opacity="0.05" />
          <path {d} stroke-width="15" stroke-opacity="0.08" />
          <path {d} stroke-width="9" stroke-opacity="0.12" />
          <path {d} stroke-width="4" stroke-opacity="0.25" />
          <path {d} fill="#ff4a30" stroke-width="1.5" />
        </g>
      {/each}
    </g>
  {/each}
</g>
