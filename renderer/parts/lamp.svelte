<!-- One surface-mount LED, drawn about its middle. -->
<script lang="ts">
  import { describeLight, glow } from './light.ts';

  interface Props {
    /** The share of time lit. */
    share: number;
    colour?: 'red' | 'green' | 'amber';
    /** Without a name it is only decoration. */
    name?: string;
  }

  const { share, colour = 'red', name }: Props = $props();
  const level = $derived(glow(share));
</script>

<g
  class={colour}
  role={name ? 'img' : undefined}
  aria-label={name ? `${name} ${describeLight(share)}` : undefined}
>
  <rect x="-7" y="-14" width="18" height="32" rx="3" fill="#0004" />
  <rect x="-8" y="-16" width="16" height="32" rx="2" fill="url(#paint-tin)" />
  <rect class="lens" x="-10" y="-12" width="20" height="24" rx="3" />
  <rect x="-6" y="-8" width="4" height="16" rx="2" fill="#fff2" />
  <g opacity={level} pointer-events="none">
    <circle r="38" fill="url(#paint-glow-{colour})" />
    <rect class="lit" x="-10" y="-12" width="20" height="24" rx="3" />
    <ellipse rx="9" ry="11" fill="url(#paint-hot)" opacity={level ** 3} />
  </g>
</g>

<style>
  .red {
    --dark: #3d1b1a;
    --lit: #ff2d18;
  }
  .green {
    --dark: #27402a;
    --lit: #6bff4d;
  }
  .amber {
    --dark: #4a3a1a;
    --lit: #ffb81f;
  }
  .lens {
    fill: var(--dark);
  }
  .lit {
    fill: var(--lit);
  }
</style>
