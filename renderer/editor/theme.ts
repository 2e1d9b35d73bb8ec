import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const raised = { background: 'var(--ground)', color: 'var(--text)', border: '1px solid var(--line)' };

/** Every colour is a variable of the page, so light and dark need no second theme. */
export const theme: Extension = [
  EditorView.theme({
    '&': { height: '100%', fontSize: '12.5px' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.45' },
    '.cm-content': { caretColor: 'var(--text)', outline: 'none' },
    '.cm-gutters': { background: 'var(--pane)', color: 'var(--faint)', border: 'none' },
    '&.cm-focused .cm-activeLine': { background: 'var(--hover)' },
    '.cm-activeLine': { background: 'none' },
    '.cm-tooltip, .cm-panels': raised,
    '.cm-button, .cm-textfield': {
      ...raised,
      background: 'var(--pane)',
      fontSize: '12px',
      borderRadius: '4px',
    },
    '.cm-searchMatch': { background: 'var(--mark)' },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, color: 'var(--faint)' },
      { tag: [tags.keyword, tags.propertyName], color: 'var(--keyword)' },
      { tag: [tags.number, tags.atom], color: 'var(--number)' },
      { tag: tags.typeName, color: 'var(--register)' },
      { tag: [tags.string, tags.meta], color: 'var(--string)' },
      { tag: tags.labelName, fontWeight: '700' },
    ]),
  ),
];
