import type { Place } from '../../core/text/diagnostic.ts';
import { session } from './session.svelte.ts';

/** What the user is looking at. */
class View {
  /** The tab last chosen in each group. It may be gone by now. */
  editorTab = $state<string>();
  outputTab = $state<string>();
  /** The editor moves its cursor here. */
  wanted = $state.raw<Place>();

  readonly uarts = $derived(
    session.design?.parts.filter(({ type }) => type === 'uart').map(({ name }) => name) ?? [],
  );
  /** The UART whose terminal is in front, or would be. */
  readonly uart = $derived(
    this.uarts.find((name) => `uart ${name}` === this.outputTab) ?? this.uarts[0] ?? '',
  );

  goTo(place: Place): void {
    this.editorTab = place.file;
    this.wanted = { ...place };
  }
}

export const view = new View();
