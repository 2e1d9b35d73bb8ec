<script lang="ts">
  import type { DebugView } from '../../core/lab/protocol.ts';
  import { formatCycles } from '../../core/text/units.ts';
  import { session } from '../shell/session.svelte.ts';
  import { debug } from './debug.svelte.ts';

  const {
    start = 0,
    end = 0,
    lastStop = 0,
    reason,
    isSearching,
  } = $derived(session.frame?.debug ?? ({} as Partial<DebugView>));
  const cycle = $derived(session.frame?.cycle ?? 0);
  const time = (cycles: number): string => formatCycles(cycles, session.design?.clockHz ?? 1);
  const since = $derived(Math.abs(cycle - lastStop));

  /** While the thumb is held. A seek takes time, so only the latest place is asked for with each frame. */
  let dragged = $state<number>();
  let askedIn: unknown;
  let asked: number | undefined;
  $effect(() => {
    if (dragged === undefined || dragged === asked || askedIn === session.frame) return;
    [asked, askedIn] = [dragged, session.frame];
    debug.move({ to: 'cycle', cycle: dragged });
  });

  function release({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    debug.move({ to: 'cycle', cycle: Math.round(currentTarget.valueAsNumber) });
    dragged = asked = undefined;
  }
</script>

<footer class="tools">
  <span class="reason" role="status">
    {isSearching
      ? 'Finding that moment…'
      : (reason ?? (cycle < end ? 'In the past: acting here starts a new future' : ''))}
  </span>
  <span class="muted edge">{time(start)}</span>
  <input
    type="range"
    aria-label="Timeline"
    aria-valuetext={time(cycle)}
    min={start}
    max={end}
    step="any"
    value={dragged ?? cycle}
    oninput={(event) => (dragged = Math.round(event.currentTarget.valueAsNumber))}
    onchange={release}
  />
  <span class="muted edge end">{time(end)}</span>
  <span class="since" role="timer" aria-label="Since the last stop" title="Since the last stop">
    {cycle < lastStop ? '−' : '+'}{since.toLocaleString('en')} cycles, {time(since)}
  </span>
</footer>

<style>
  footer {
    border-top: 1px solid var(--line);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  .reason {
    width: 30%;
    overflow: hidden;
    color: var(--warning);
    font-weight: 600;
    text-overflow: ellipsis;
  }

  input {
    flex: 1;
    height: 16px;
  }

  .edge {
    width: 9ch;
    text-align: right;
  }

  .end {
    text-align: left;
  }

  .since {
    width: 32ch;
    text-align: right;
  }
</style>
