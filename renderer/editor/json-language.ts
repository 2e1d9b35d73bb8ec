import { StreamLanguage } from '@codemirror/language';

/** JSON with comments, which CodeMirror's own JSON grammar refuses. */
export const jsonLanguage = StreamLanguage.define<{ inComment: boolean }>({
  startState: () => ({ inComment: false }),
  token(stream, state) {
    if (state.inComment || stream.match('/*')) {
      state.inComment = !stream.match(/.*?\*\//);
      if (state.inComment) stream.skipToEnd();
      return 'comment';
    }
    if (stream.match(/\/\/.*/)) return 'comment';
    if (stream.match(/"(\\.|[^"\\])*"?/)) return stream.match(/\s*:/, false) ? 'propertyName' : 'string';
    if (stream.match(/[\w.+-]+/)) return 'number';
    stream.next();
    return null;
  },
  languageData: { commentTokens: { line: '//' } },
});
