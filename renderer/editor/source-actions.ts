// The actions that work on the editor in front.
import { openSearchPanel } from '@codemirror/search';
import type { EditorView } from '@codemirror/view';
import { breakpoints } from '../debugger/breakpoints.svelte.ts';
import { debug } from '../debugger/debug.svelte.ts';
import { bridge } from '../shell/bridge.ts';
import { session } from '../shell/session.svelte.ts';
import { view } from '../shell/view.svelte.ts';
import { editors } from './editors.ts';
import { goToDefinition } from './source-help.ts';

function inSource(act: (editor: EditorView, path: string, line: number) => unknown): () => unknown {
  return () => {
    const { document } = view;
    const editor = editors.of(document?.path);
    return (
      editor &&
      document?.kind === 'source' &&
      act(editor, document.path, editor.state.doc.lineAt(editor.state.selection.main.head).number)
    );
  };
}

export const SOURCE_ACTIONS = {
  find: () => {
    const editor = editors.of(view.document?.path);
    if (editor) openSearchPanel(editor);
  },
  definition: inSource((editor, path) => goToDefinition(editor, path)),
  toggleBreakpoint: inSource((_, path, line) => {
    breakpoints.toggleLine(path, line);
  }),
  runToCursor: inSource((_, path, line) => {
    const targets = debug.codeFrom(path, line);
    const target = targets.find(({ cpu }) => cpu === debug.cpu?.name) ?? targets[0];
    if (!target) return;
    session.control({ type: 'focus', cpu: target.cpu });
    debug.move({ to: 'address', address: target.address });
  }),
  format: inSource(async (editor, path) => {
    const { doc, readOnly } = editor.state;
    if (readOnly) return;
    const { text, diagnostics } = await bridge.request('format', { path });
    if (text === undefined) session.notice = { message: 'The source cannot be formatted yet.', diagnostics };
    else if (editor.state.doc === doc) editors.rewrite(path, () => text);
  }),
};
