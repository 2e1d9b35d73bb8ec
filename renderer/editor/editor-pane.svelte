<script lang="ts">
  import { session } from '../shell/session.svelte.ts';
  import Tabs from '../shell/tabs.svelte';
  import { view } from '../shell/view.svelte.ts';
  import { Editors } from './editors.ts';

  const editors = new Editors();
  const documents = $derived(
    session.workspace.documents.toSorted((a, b) => +(a.kind === 'setup') - +(b.kind === 'setup')),
  );
  const tabs = $derived(
    documents.map(({ path, name, unsaved }) => ({
      id: path,
      label: name,
      title: path,
      badge: unsaved ? '•' : undefined,
    })),
  );
  const chosen = $derived((tabs.find(({ id }) => id === view.editorTab) ?? tabs[0])?.id);

  function host(box: HTMLElement): void {
    editors.follow(documents);
    const editor = editors.of(chosen ?? '');
    if (editor && box.firstChild !== editor.dom) box.replaceChildren(editor.dom);
  }

  $effect(() => {
    editors.mark(session.problems);
  });
  $effect(() => {
    if (view.wanted) editors.select(view.wanted);
  });
</script>

<section class="pane" aria-label="Editor">
  <Tabs name="Files" {tabs} {chosen} onchoose={(id) => (view.editorTab = id)} />
  <div class="pane-body" {@attach host}></div>
</section>
