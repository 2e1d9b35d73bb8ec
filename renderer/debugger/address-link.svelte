<!-- Shows an address in the editor. -->
<script lang="ts">
  import { view } from '../shell/view.svelte.ts';
  import { debug } from './debug.svelte.ts';

  const { address, label }: { address: number; label: string } = $props();
</script>

<button
  class="mono"
  onclick={() => {
    const place = debug.placeOf(address);
    if (place) view.goTo(place);
  }}
>
  {label}
</button>
