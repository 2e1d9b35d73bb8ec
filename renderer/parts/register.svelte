<script lang="ts">
  import type { RegisterView } from '../../peripherals/register.ts';
  import { hexBits } from './numbers.ts';
  import { setting, type PartProps } from './part-view.ts';
  import Readout from './readout.svelte';

  const { part, view }: PartProps<RegisterView> = $props();
  const value = $derived(view?.value ?? setting(part, 'value'));
</script>

<Readout name={part.name} value="0x{hexBits(value, setting(part, 'width'))}" note={String(value)} />
