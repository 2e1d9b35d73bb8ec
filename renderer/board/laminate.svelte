<!-- A bare circuit board, with its edge and its shadow. -->
<script lang="ts">
  const { width, height, paint }: { width: number; height: number; paint: 'mask' | 'card' } = $props();
</script>

{#each [2, 4, 6, 8] as spread (spread)}
  <rect
    x={-spread / 2}
    y="2"
    width={width + spread * 1.5}
    height={height + spread * 1.5}
    rx={12 + spread}
    fill="#00000014"
  />
{/each}
<rect y="3" {width} {height} rx="12" fill="#5d6b3e" />
<rect {width} {height} rx="12" fill="url(#paint-{paint})" />
<rect
  x="1"
  y="1"
  width={width - 2}
  height={height - 2}
  rx="11"
  fill="none"
  stroke="#ffffff2a"
  stroke-width="2"
/>
