// Breakpoints, addresses, words, counts and the program counter, beside the source.
import { type Extension, StateEffect, StateField } from '@codemirror/state';
import {
  type BlockInfo,
  Decoration,
  EditorView,
  gutter,
  GutterMarker,
  lineNumbers,
  type ViewUpdate,
} from '@codemirror/view';
import { hex } from '../../core/text/hex.ts';

/** By line of the text as it is now. */
export interface LineFacts {
  code: ReadonlyMap<number, { address: number; word: number; runs?: number }>;
  breakpoints: ReadonlyMap<number, 'plain' | 'conditional'>;
  current?: number;
}

export const showFacts = StateEffect.define<LineFacts>();

const CURRENT = Decoration.line({ class: 'cm-current', attributes: { 'aria-current': 'step' } });
const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

const facts = StateField.define<LineFacts>({
  create: () => ({ code: new Map(), breakpoints: new Map() }),
  update: (old, { effects }) =>
    effects.find((effect): effect is StateEffect<LineFacts> => effect.is(showFacts))?.value ?? old,
  provide: (field) =>
    EditorView.decorations.compute([field, 'doc'], (state) => {
      const { current = Infinity } = state.field(field);
      return current > state.doc.lines
        ? Decoration.none
        : Decoration.set(CURRENT.range(state.doc.line(current).from));
    }),
});

class Cell extends GutterMarker {
  constructor(
    private readonly text: string,
    override readonly elementClass = '',
  ) {
    super();
  }

  override eq(other: Cell): boolean {
    return other.text === this.text && other.elementClass === this.elementClass;
  }

  override toDOM(): Node {
    return document.createTextNode(this.text);
  }
}

export function debugGutters(toggle: (line: number) => void): Extension {
  const numberOf = (view: EditorView, block: BlockInfo): number => view.state.doc.lineAt(block.from).number;
  const domEventHandlers = {
    mousedown(view: EditorView, block: BlockInfo): boolean {
      toggle(numberOf(view, block));
      return true;
    },
  };
  const column = (
    name: string,
    spacer: string,
    cell: (known: LineFacts, line: number) => Cell | undefined,
  ): Extension =>
    gutter({
      class: name,
      initialSpacer: () => new Cell(spacer),
      lineMarker: (view, block) => cell(view.state.field(facts), numberOf(view, block)) ?? null,
      lineMarkerChange: ({ state, startState }: ViewUpdate) => state.field(facts) !== startState.field(facts),
      renderEmptyElements: true,
      domEventHandlers,
    });
  return [
    facts,
    column('cm-breakpoints', '●', ({ breakpoints }, line) =>
      breakpoints.has(line) ? new Cell(breakpoints.get(line) === 'plain' ? '●' : '◆') : undefined,
    ),
    lineNumbers({ domEventHandlers }),
    column('cm-words', '000 00000', ({ code }, line) => {
      const found = code.get(line);
      return found && new Cell(`${hex(found.address, 3)} ${hex(found.word, 5)}`);
    }),
    column('cm-runs', '9.99M', ({ code }, line) => {
      const runs = code.get(line)?.runs;
      return runs === undefined
        ? undefined
        : new Cell(COMPACT.format(runs), runs > 0 ? 'cm-covered' : 'cm-uncovered');
    }),
  ];
}
