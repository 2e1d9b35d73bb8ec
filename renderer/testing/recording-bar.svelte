<!-- Above the board, so that the terminal can be in front while a test is recorded. -->
<script lang="ts">
  import { bridge } from '../shell/bridge.ts';
  import { session } from '../shell/session.svelte.ts';
  import { view } from '../shell/view.svelte.ts';

  const { steps }: { steps: number } = $props();
  let name = $state('');

  function save(event: SubmitEvent): void {
    event.preventDefault();
    view.outputTab = 'tests';
    void bridge.request('saveRecording', { name: name.trim() || 'recorded' });
  }
</script>

<form class="tools" aria-label="Recording" onsubmit={save}>
  <span class="fault">● {steps} {steps === 1 ? 'step' : 'steps'}</span>
  <button
    type="button"
    title="The test will expect what the board shows now"
    onclick={() => {
      session.control({ type: 'record', stage: 'check' });
    }}
  >
    Check this
  </button>
  <input type="text" aria-label="Name of the test" placeholder="Name of the test" bind:value={name} />
  <button>Save the test</button>
  <button
    type="button"
    onclick={() => {
      session.control({ type: 'record', stage: 'cancel' });
    }}
  >
    Discard
  </button>
</form>

<style>
  form {
    border-bottom: 1px solid var(--line);
    background: var(--pane);
  }
  input {
    flex: 1;
  }
</style>
