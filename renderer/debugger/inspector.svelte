<script lang="ts">
  import { hex } from '../../core/text/hex.ts';
  import { session } from '../shell/session.svelte.ts';
  import Tabs from '../shell/tabs.svelte';

  const cpu = $derived(session.frame?.cpus[0]);
</script>

<section class="pane" aria-label="Processor">
  <Tabs
    name="Processor"
    tabs={[{ id: 'registers', label: 'Registers' }]}
    chosen="registers"
    onchoose={() => undefined}
  />
  {#if cpu}
    <dl class="pane-body mono">
      {#each cpu.registers as value, index (index)}
        <div>
          <dt>s{hex(index, 1)}</dt>
          <dd>{hex(value, 2)}</dd>
        </div>
      {/each}
      {#each Object.entries( { PC: hex(cpu.pc, 3), Z: +cpu.zero, C: +cpu.carry, IE: +cpu.interruptsEnabled } ) as [name, value] (name)}
        <div>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      {/each}
    </dl>
  {/if}
</section>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    margin: 8px 12px;
  }

  div {
    display: flex;
  }

  dt {
    width: 3ch;
    color: var(--faint);
  }

  dd {
    margin: 0;
  }
</style>
