<script lang="ts">
  import BoardView from '../board/board-view.svelte';
  import { breakpoints } from '../debugger/breakpoints.svelte.ts';
  import { debug } from '../debugger/debug.svelte.ts';
  import Timeline from '../debugger/timeline.svelte';
  import { view } from './view.svelte.ts';
  import Inspector from '../debugger/inspector.svelte';
  import EditorPane from '../editor/editor-pane.svelte';
  import { activity } from '../wiring/activity.svelte.ts';
  import Banners from './banners.svelte';
  import { bridge } from './bridge.ts';
  import OutputPane from './output-pane.svelte';
  import { PERFORM, takeShortcut } from './perform.ts';
  import { session } from './session.svelte.ts';
  import Split from './split.svelte';
  import Toolbar from './toolbar.svelte';

  const unsaved = $derived(session.workspace.documents.some((document) => document.unsaved));

  function drop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    void bridge.openDropped(file);
  }

  bridge.on('action', (name) => PERFORM[name]());
  session.connect();
  debug.connect();
  breakpoints.connect();
  activity.connect();
</script>

<svelte:window
  onkeydowncapture={takeShortcut}
  ondropcapture={drop}
  ondragover={(event) => event.preventDefault()}
/>
<svelte:head><title>{unsaved ? '• ' : ''}{session.workspace.title} – BlazeLab</title></svelte:head>

{#if !view.presenting}<Toolbar />{/if}
<main>
  <Split name="editor column" usual={0.45} only={view.presenting ? 'second' : undefined}>
    {#snippet first()}
      <Split name="editor" stacked usual={0.67} only={view.showsWiring ? 'first' : undefined}>
        {#snippet first()}<EditorPane />{/snippet}
        {#snippet second()}<Inspector />{/snippet}
      </Split>
    {/snippet}
    {#snippet second()}
      <Split
        name="board"
        stacked
        usual={0.67}
        only={view.presenting && view.uarts.length === 0 ? 'first' : undefined}
      >
        {#snippet first()}
          <section class="pane bench" aria-label="Board">
            <Banners />
            <div class="pane-body">
              {#if session.design && session.frame}
                <BoardView
                  design={session.design}
                  parts={session.frame.parts}
                  running={session.running}
                  oninput={(input) => {
                    session.input(input);
                  }}
                />
              {/if}
            </div>
          </section>
        {/snippet}
        {#snippet second()}<OutputPane />{/snippet}
      </Split>
    {/snippet}
  </Split>
</main>
{#if !view.presenting}<Timeline />{/if}

<style>
  :global(body) {
    display: flex;
    flex-direction: column;
  }

  main {
    flex: 1;
    min-height: 0;
  }

  .bench {
    background: var(--bench);
  }
</style>
