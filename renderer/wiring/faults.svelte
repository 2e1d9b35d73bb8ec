<script lang="ts">
  import type { JsonPath } from '../../core/text/json-document.ts';
  import { wiring } from './wiring.svelte.ts';

  const { path, exactly = false }: { path: JsonPath; exactly?: boolean } = $props();
</script>

{#each new Set(wiring.faultsAt(path, exactly)) as text (text)}<p class="fault" role="note">{text}</p>{/each}

<style>
  p {
    grid-column: 1 / -1;
    margin: 2px 0;
  }
</style>
