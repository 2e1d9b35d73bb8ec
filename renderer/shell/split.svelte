<!-- Two panes and the divider between them, whose place is remembered. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { Remembered } from './remembered.svelte.ts';

  interface Props {
    name: string;
    stacked?: boolean;
    /** The first pane's share until the user moves the divider. */
    usual: number;
    /** Gives all the room to one pane. */
    only?: 'first' | 'second';
    first: Snippet;
    second: Snippet;
  }

  const KEY_STEPS: Partial<Record<string, number>> = {
    ArrowLeft: -0.02,
    ArrowUp: -0.02,
    ArrowRight: 0.02,
    ArrowDown: 0.02,
  };

  const { name, stacked = false, usual, only, first, second }: Props = $props();
  const share = untrack(() => new Remembered<number>(`split ${name}`, usual));
  let box: HTMLElement | undefined;

  function moveTo(wanted: number): void {
    share.value = Math.min(0.9, Math.max(0.1, wanted));
  }

  function drag(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (!box || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = box.getBoundingClientRect();
    moveTo(stacked ? (event.clientY - top) / height : (event.clientX - left) / width);
  }
</script>

<div class="split" class:stacked bind:this={box}>
  <div style:flex={only ? 1 : share.value} hidden={only === 'second'}>{@render first()}</div>
  <div
    class="divider"
    role="slider"
    tabindex="0"
    hidden={only !== undefined}
    aria-label="Size of the {name}"
    aria-orientation={stacked ? 'vertical' : 'horizontal'}
    aria-valuenow={Math.round(share.value * 100)}
    onpointerdown={(event) => {
      event.currentTarget.setPointerCapture(event.pointerId);
    }}
    onpointermove={drag}
    ondblclick={() => {
      moveTo(usual);
    }}
    onkeydown={(event) => {
      moveTo(share.value + (KEY_STEPS[event.key] ?? 0));
    }}
  ></div>
  <div style:flex={only ? 1 : 1 - share.value} hidden={only === 'first'}>{@render second()}</div>
</div>

<style>
  .split {
    display: flex;
    height: 100%;

    > div {
      min-width: 0;
      min-height: 0;
    }
  }

  .stacked {
    flex-direction: column;
  }

  .divider {
    flex: 0 0 7px;
    margin: 0 -3px;
    z-index: 20;
    cursor: col-resize;
    border: solid transparent;
    border-width: 0 3px;
    background: var(--line) padding-box;

    &:hover {
      background: var(--accent);
    }
  }

  .stacked > .divider {
    margin: -3px 0;
    border-width: 3px 0;
    cursor: row-resize;
  }
</style>
