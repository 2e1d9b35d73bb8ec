<!-- The chips, headers and small components that no setup can wire. -->
<script lang="ts">
  import ButtonBody from '../../parts/button-body.svelte';
  import Lamp from '../../parts/lamp.svelte';
  import Chip from './chip.svelte';
  import { FPGA } from './seats.ts';

  const row = (x: number, y: number, count: number, dx: number, dy = 0): string[] =>
    Array.from(
      { length: count },
      (_, index) => `translate(${x + index * dx} ${y + index * dy})${dy ? ' rotate(90)' : ''}`,
    );

  const RESISTORS = [
    ...row(100, 100, 5, 0, 15),
    ...row(141, 570, 4, 82).map((place) => `${place} rotate(90)`),
    ...row(608, 196, 5, 0, 14),
    ...row(928, 440, 2, 0, 14),
    ...row(700, 84, 2, 14),
  ];
  const CAPACITORS = [
    ...row(608, 284, 5, 0, 15),
    ...row(912, 124, 3, 0, 16),
    ...row(912, 240, 3, 0, 16),
    ...row(186, 414, 3, 0, 16),
    ...row(266, 214, 3, 14),
    ...row(412, 420, 2, 0, 16),
  ];
</script>

{#snippet passives(places: string[], colour: string)}
  {#each places as transform (transform)}
    <g {transform}>
      <rect x="-4.5" y="-8" width="9" height="18" rx="1" fill="#0004" />
      <rect x="-4" y="-9" width="8" height="18" rx="1" fill="#cfd5d8" />
      <rect x="-4" y="-5" width="8" height="10" fill={colour} />
    </g>
  {/each}
{/snippet}

{#snippet header(x: number, y: number, columns: number, rows: number)}
  <rect x={x + 2} y={y + 3} width={columns * 16} height={rows * 16} rx="2" fill="#0005" />
  {#each { length: columns * rows }, pin (pin)}
    <g transform="translate({x + (pin % columns) * 16} {y + Math.floor(pin / columns) * 16})">
      <rect width="16" height="16" rx="3" fill="#1c1d20" stroke="#08080a" />
      <rect x="5.5" y="5.5" width="5" height="5" fill="url(#paint-gold)" />
    </g>
  {/each}
{/snippet}

{#snippet jumper(x: number, y: number)}
  <rect x={x + 1} {y} width="14" height="32" rx="2" fill="#2b6fe0" stroke="#123d8c" />
  <rect x={x + 5} y={y + 6} width="6" height="20" rx="1" fill="#123d8c" />
  <rect x={x + 6.5} y={y + 8} width="3" height="16" fill="#e3c468" />
{/snippet}

{#snippet tantalum(x: number, y: number)}
  <rect x={x - 4} y={y + 4} width="40" height="10" rx="1" fill="#cfd5d8" />
  <rect x={x + 1} y={y + 2} width="33" height="19" rx="2" fill="#0004" />
  <rect {x} {y} width="32" height="18" rx="2" fill="#dca93f" />
  <rect x={x + 3} {y} width="5" height="18" fill="#9a5c1c" />
{/snippet}

{@render passives(RESISTORS, '#1a1b1d')}
{@render passives(CAPACITORS, '#b08d5c')}
{@render tantalum(126, 296)}
{@render tantalum(126, 324)}
{@render tantalum(200, 150)}

<Chip x={768} y={86} pins={10} height={22} marking="XCF02S" />
<Chip x={136} y={434} pins={8} height={30} marking="3232" />
<Chip x={196} y={319} pins={4} height={28} marking="3V3" />
<Chip x={158} y={160} pins={4} height={28} marking="2V5" />

{@render header(346, 132, 3, 2)}
{#each [346, 362, 378] as x (x)}{@render jumper(x, 132)}{/each}
{@render header(444, 132, 7, 2)}
{@render header(822, 70, 1, 2)}
{@render jumper(822, 70)}

<g transform="translate(436 396)">
  <rect x="2" y="4" width="62" height="68" rx="3" fill="#0005" />
  <rect width="62" height="68" rx="3" fill="url(#paint-plastic)" />
  <rect x="21" y="12" width="20" height="44" rx="2" fill="#0c5634" />
  {#each { length: 8 }, pin (pin)}
    <circle
      cx={pin < 4 ? 10 : 52}
      cy={10 + (pin % 4) * 16}
      r="3.8"
      fill="#060607"
      stroke="#c9ced1"
      stroke-width="2.5"
    />
  {/each}
</g>

<g transform="translate(136 238) scale(0.62)"><ButtonBody /></g>
<g transform="translate(196 238) scale(0.6)"><Lamp colour="green" share={1} /></g>
<g transform="translate(110 374) rotate(90) scale(0.6)"><Lamp colour="green" share={1} /></g>

<g transform="translate({FPGA.x} {FPGA.y})">
  <rect x="1" y="4" width={FPGA.size + 4} height={FPGA.size + 3} rx="7" fill="#0006" />
  <rect width={FPGA.size} height={FPGA.size} rx="4" fill="#0d0e0f" />
  <rect
    x="3"
    y="3"
    width={FPGA.size - 6}
    height={FPGA.size - 6}
    rx="5"
    fill="url(#paint-chip)"
    stroke="#ffffff24"
  />
  <circle cx="22" cy="22" r="7" fill="#131416" stroke="#ffffff22" />
  <g class="silk" text-anchor="middle" transform="translate({FPGA.size / 2} 0)">
    <text y="34" font-size="23" letter-spacing="2" opacity="0.85">XC3S200</text>
    <text class="faint" y="51" font-size="12" letter-spacing="2" opacity="0.8">FT256</text>
    <text y="77" font-size="15" letter-spacing="1" style:fill="#6fd3ff">18 × 18 MULTIPLIER</text>
  </g>
</g>
