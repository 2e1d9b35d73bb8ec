<script lang="ts">
  import type { CpuView } from '../../core/lab/protocol.ts';
  import { baseName } from '../../core/text/files.ts';
  import { hex } from '../../core/text/hex.ts';
  import { view } from '../shell/view.svelte.ts';
  import { breakpoints, type UserBreakpoint, type Watch } from './breakpoints.svelte.ts';
  import { debug } from './debug.svelte.ts';
  import { readValue } from './radix.ts';

  const KINDS: Record<Watch['on'], string> = {
    write: 'Write of port',
    read: 'Read of port',
    writeK: 'OUTPUTK to port',
    store: 'Store to scratchpad',
    fetch: 'Fetch from scratchpad',
    interrupt: 'Interrupt',
    stack: 'Stack overflow or underflow',
  };

  const { cpu }: { cpu: CpuView } = $props();
  let on = $state<Watch['on']>('write');
  let where = $state('');
  const pointer = $derived(
    debug.program?.symbols.find(({ kind, name }) => kind === 'constant' && name === where.trim())?.value ??
      readValue(where, 16) ??
      Infinity,
  );
  const watch: Watch | undefined = $derived(
    on === 'interrupt' || on === 'stack'
      ? { on, cpu: cpu.name }
      : pointer <= 0xff
        ? { on, cpu: cpu.name, pointer }
        : undefined,
  );

  function describe(one: UserBreakpoint): string {
    if (one.on === 'line') return `${baseName(one.file)}:${one.line}`;
    return [
      KINDS[one.on],
      'pointer' in one && hex(one.pointer, 2),
      debug.programs.size > 1 && `by ${one.cpu}`,
    ]
      .filter(Boolean)
      .join(' ');
  }
</script>

<form
  class="tools"
  onsubmit={(event) => {
    event.preventDefault();
    if (watch) breakpoints.add(watch);
  }}
>
  <select aria-label="Break on" bind:value={on}>
    {#each Object.entries(KINDS) as [value, label] (value)}<option {value}>{label}</option>{/each}
  </select>
  {#if on !== 'interrupt' && on !== 'stack'}
    <input type="text" aria-label="Address" placeholder="hex, or a constant" bind:value={where} />
  {/if}
  <button disabled={!watch}>Add</button>
</form>
{#each breakpoints.all as one (one)}
  {@const fault = breakpoints.faultIn(one)}
  <div class="tools">
    <input type="checkbox" aria-label={describe(one)} bind:checked={one.enabled} />
    <button
      class="what"
      onclick={() => {
        if (one.on === 'line') view.goTo({ file: one.file, line: one.line, column: 1, length: 0 });
      }}
    >
      {describe(one)}
    </button>
    <input
      type="text"
      class="mono condition"
      aria-label="Condition of {describe(one)}"
      aria-invalid={fault !== undefined}
      placeholder="only if, such as s0 == 3"
      bind:value={one.condition}
    />
    <button
      aria-label="Remove {describe(one)}"
      onclick={() => {
        breakpoints.remove(one);
      }}
    >
      ✕
    </button>
  </div>
  {#if fault}<div class="tools fault">{fault}</div>{/if}
{:else}
  <p class="empty">Click beside a line, or press F9, to stop there.</p>
{/each}

<style>
  .what {
    min-width: 35%;
    text-align: left;
  }

  .condition {
    flex: 1;
  }
</style>
