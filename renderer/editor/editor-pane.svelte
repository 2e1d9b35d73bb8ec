<script lang="ts">
  import { untrack } from 'svelte';
  import { breakpoints } from '../debugger/breakpoints.svelte.ts';
  import { debug } from '../debugger/debug.svelte.ts';
  import { session } from '../shell/session.svelte.ts';
  import Tabs from '../shell/tabs.svelte';
  import { view, WIRING_TAB } from '../shell/view.svelte.ts';
  import WiringPane from '../wiring/wiring-pane.svelte';
  import { wiring } from '../wiring/wiring.svelte.ts';
  import { editors } from './editors.ts';

  const tabs = $derived([
    { id: WIRING_TAB, label: 'Wiring' },
    ...view.documents.map(({ path, name, unsaved }) => ({
      id: path,
      label: name,
      title: path,
      badge: unsaved ? '•' : undefined,
    })),
  ]);
  const { file, line } = $derived(debug.marker ?? { file: undefined, line: undefined });
  const shown = $derived(view.document?.path);

  $effect.pre(() => {
    const { documents } = view;
    untrack(() => {
      editors.follow(documents);
    });
  });

  function host(box: HTMLElement): void {
    const editor = editors.of(view.document?.path);
    if (editor && box.firstChild !== editor.dom) box.replaceChildren(editor.dom);
  }

  $effect(() => {
    editors.mark(session.problems);
  });
  $effect(() => {
    if (shown === undefined) return;
    const marks = breakpoints.onLines.filter((one) => one.file === shown && one.enabled);
    const lines = debug
      .linesOf(shown)
      .map(
        ({ line: at, address, word, addresses }) =>
          [at, { address, word, runs: debug.runsOf(shown, addresses) }] as const,
      );
    editors.annotate(shown, {
      code: new Map(lines),
      breakpoints: new Map(marks.map((one) => [one.line, one.condition ? 'conditional' : 'plain'])),
      current: file === shown ? line : undefined,
    });
  });
  // Follows the processor when it moves, and leaves the user alone while it stands.
  const moment = $derived(
    file === undefined
      ? undefined
      : [debug.cpu?.name, debug.cpu?.pc, session.running || session.frame?.cycle].join(),
  );
  $effect(() => {
    if (moment === undefined) return;
    untrack(() => {
      if (file === undefined || view.showsWiring || (session.running && file !== shown)) return;
      view.editorTab = file;
      editors.reveal(file, line);
    });
  });
  $effect(() => {
    if (view.wanted) editors.select(view.wanted);
  });
</script>

<section class="pane" aria-label="Editor">
  <Tabs name="Files" {tabs} chosen={shown ?? WIRING_TAB} onchoose={(id) => (view.editorTab = id)}>
    {#if view.showsWiring}
      <button
        onclick={() => {
          wiring.retrace('undo');
        }}
      >
        Undo
      </button>
      <button
        onclick={() => {
          wiring.retrace('redo');
        }}
      >
        Redo
      </button>
    {/if}
  </Tabs>
  {#if view.showsWiring}<div class="pane-body"><WiringPane /></div>{:else}<div
      class="pane-body"
      {@attach host}
    ></div>{/if}
</section>
