import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension, Transaction } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import type { OpenDocument } from '../../core/lab/window-protocol.ts';
import type { Diagnostic, Place } from '../../core/text/diagnostic.ts';
import { bridge } from '../shell/bridge.ts';
import { jsonLanguage } from './json-language.ts';
import { changeTo, markOf, rangeOf } from './positions.ts';
import { sourceLanguage } from './source-language.ts';
import { theme } from './theme.ts';

function extensionsFor({ path, name, kind }: OpenDocument): Extension {
  return [
    lineNumbers(),
    history(),
    search({ top: true }),
    highlightActiveLine(),
    keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, indentWithTab]),
    EditorState.tabSize.of(8),
    EditorView.contentAttributes.of({ 'aria-label': name }),
    theme,
    { setup: jsonLanguage, source: sourceLanguage, image: [] }[kind],
    EditorView.updateListener.of(({ transactions, state }) => {
      if (transactions.some((one) => one.docChanged && !one.annotation(Transaction.remote)))
        void bridge.request('edit', { path, text: state.doc.toString() });
    }),
  ];
}

/** An editor for each open document, which keeps its cursor and undo while another is in front. */
export class Editors {
  private readonly open = new Map<string, { view: EditorView; revision: number }>();

  follow(documents: readonly OpenDocument[]): void {
    for (const [path, { view }] of this.open) {
      if (documents.some((document) => document.path === path)) continue;
      view.destroy();
      this.open.delete(path);
    }
    for (const document of documents) {
      const { path, text, revision } = document;
      const known = this.open.get(path);
      const view = known?.view ?? new EditorView({ doc: text, extensions: extensionsFor(document) });
      if (known && known.revision !== revision)
        view.dispatch({
          changes: changeTo(view.state.doc.toString(), text),
          annotations: Transaction.remote.of(true),
        });
      this.open.set(path, { view, revision });
    }
  }

  of(path: string): EditorView | undefined {
    return this.open.get(path)?.view;
  }

  mark(diagnostics: readonly Diagnostic[]): void {
    for (const [path, { view }] of this.open) {
      const marks = diagnostics.filter(({ file }) => file === path).map((one) => markOf(view.state.doc, one));
      view.dispatch(setDiagnostics(view.state, marks));
    }
  }

  select(place: Place): void {
    const view = this.of(place.file);
    if (!view) return;
    const { from, to } = rangeOf(view.state.doc, place);
    view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: 'center' }),
    });
    view.focus();
  }
}
