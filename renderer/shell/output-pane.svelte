<script lang="ts">
  import TerminalView from '../terminal/terminal-view.svelte';
  import { PERFORM } from './perform.ts';
  import ProblemList from './problem-list.svelte';
  import { session } from './session.svelte.ts';
  import Tabs from './tabs.svelte';
  import { view } from './view.svelte.ts';

  const tabs = $derived([
    ...view.uarts.map((name) => ({
      id: `uart ${name}`,
      label: view.uarts.length > 1 ? `Terminal ${name}` : 'Terminal',
    })),
    {
      id: 'problems',
      label: 'Problems',
      badge: session.problems.length > 0 ? String(session.problems.length) : undefined,
    },
  ]);
  const chosen = $derived((tabs.find(({ id }) => id === view.outputTab) ?? tabs[0])?.id);
  const showsTerminal = $derived(chosen === `uart ${view.uart}`);
</script>

<section class="pane" aria-label="Output">
  <Tabs name="Output" {tabs} {chosen} onchoose={(id) => (view.outputTab = id)}>
    {#if showsTerminal}
      <label title="A lone carriage return or line feed starts a new line, as Xilinx's programs expect">
        <input type="checkbox" bind:checked={session.terminals.mendsLineEnds.value} />CR starts a line
      </label>
      <button onclick={PERFORM.clearTerminal}>Clear</button>
      <button onclick={PERFORM.saveTerminal}>Save…</button>
    {/if}
  </Tabs>
  <div class="pane-body">
    {#if showsTerminal}
      {#key view.uart}<TerminalView terminal={session.terminals.of(view.uart)} />{/key}
    {:else if session.problems.length > 0}
      <ProblemList problems={session.problems} />
    {:else}
      <p class="empty">No problems.</p>
    {/if}
  </div>
</section>
