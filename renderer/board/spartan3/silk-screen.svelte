<!-- The lettering of the bare board. Parts print their own. -->
<script lang="ts">
  const LABELS: [text: string, x: number, y: number][] = [
    ['A1 Expansion Connector', 287, 82],
    ['A2 Expansion Connector', 600, 82],
    ['J8 MODE', 370, 124],
    ['M0 M1 M2', 370, 182],
    ['J5 JTAG', 500, 124],
    ['PROG', 136, 275],
    ['DONE', 196, 275],
    ['POWER', 154, 379],
    ['J4  5 VDC', 42, 284],
    ['J2 SERIAL', 44, 620],
    ['IC14', 136, 407],
    ['IC8', 467, 389],
    ['IC9', 866, 92],
    ['J3 PS/2', 960, 508],
    ['B1', 974, 452],
  ];
</script>

<g class="silk" text-anchor="middle">
  {#each LABELS as [text, x, y] (text)}
    <text {x} {y} font-size="13" opacity="0.9">{text}</text>
  {/each}
  <text class="faint" transform="translate(98 621) rotate(-90)" font-size="12">User Reset</text>

  <text x="372" y="334" font-size="44" font-style="italic" textLength="250" lengthAdjust="spacingAndGlyphs">
    SPARTAN-3
  </text>
  <text x="372" y="362" font-size="17" textLength="246">STARTER KIT BOARD</text>
  <path d="M249 291H497" stroke="#f3f7f1" stroke-width="2.5" />
  <text x="372" y="281" font-size="21" letter-spacing="5">BlazeLab</text>

  <g transform="translate(550 312)">
    <circle r="38" fill="none" stroke="#f3f7f1" stroke-width="3" />
    <path
      fill-rule="evenodd"
      d="M2-30C5-16 21-9 21 8A21 21 0 0 1-21 8C-21 0-17-6-13-10C-13-5-11-2-8-1C-10-12-6-23 2-30ZM1 1C-2 7-9 10-9 16A9 8 0 0 0 9 16C9 10 3 8 1 1Z"
    />
  </g>
</g>
