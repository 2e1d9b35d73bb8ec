<script lang="ts">
  import Profile from '../debugger/profile.svelte';
  import UsageMap from '../debugger/usage-map.svelte';
  import Waveforms from '../waveforms/waveforms.svelte';
  import TerminalView from '../terminal/terminal-view.svelte';
  import { PERFORM } from './perform.ts';
  import ProblemList from './problem-list.svelte';
  import { session } from './session.svelte.ts';
  import Tabs from './tabs.svelte';
  import { view } from './view.svelte.ts';
  import TcpOffer from '../terminal/tcp-offer.svelte';
  import TestPane from '../testing/test-pane.svelte';

  const TOOLS = {
    waveforms: { label: 'Waveforms', Pane: Waveforms },
    profile: { label: 'Profile', Pane: Profile },
    tests: { label: 'Tests', Pane: TestPane },
    usage: { label: 'Usage', Pane: UsageMap },
  };

  const tabs = $derived([
    ...view.uarts.map((name) => ({
      id: `uart ${name}`,
      label: view.uarts.length > 1 ? `Terminal ${name}` : 'Terminal',
    })),
    ...Object.entries(TOOLS).map(([id, { label }]) => ({ id, label })),
    {
      id: 'problems',
      label: 'Problems',
      badge: session.problems.length > 0 ? String(session.problems.length) : undefined,
    },
  ]);
  const usual = $derived(view.uarts.length > 0 ? tabs[0]?.id : 'problems');
  const chosen = $derived(
    view.presenting ? `uart ${view.uart}` : (tabs.find(({ id }) => id === view.outputTab)?.id ?? usual),
  );
  const Tool = $derived(Object.entries(TOOLS).find(([id]) => id === chosen)?.[1].Pane);
  const showsTerminal = $derived(chosen === `uart ${view.uart}`);
</script>

<section class="pane" aria-label="Output">
  {#if !view.presenting}<Tabs name="Output" {tabs} {chosen} onchoose={(id) => (view.outputTab = id)}>
      {#if showsTerminal}
        <label title="A lone carriage return or line feed starts a new line, as Xilinx's programs expect">
          <input type="checkbox" bind:checked={session.terminals.mendsLineEnds.value} />CR starts a line
        </label>
        <TcpOffer part={view.uart} />
        <button onclick={PERFORM.clearTerminal}>Clear</button>
        <button onclick={PERFORM.saveTerminal}>Save…</button>
      {/if}
    </Tabs>{/if}
  <div class="pane-body">
    {#if showsTerminal}
      {#key view.uart}<TerminalView terminal={session.terminals.of(view.uart)} />{/key}
    {:else if Tool}
      <Tool />
    {:else if session.problems.length > 0}
      <ProblemList problems={session.problems} />
    {:else}
      <p class="empty">No problems.</p>
    {/if}
  </div>
</section>
