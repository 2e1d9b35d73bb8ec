import { StreamLanguage } from '@codemirror/language';

export const sourceLanguage = StreamLanguage.define<{ sawMnemonic: boolean }>({
  startState: () => ({ sawMnemonic: false }),
  token(stream, state) {
    if (stream.sol()) state.sawMnemonic = false;
    if (stream.match(/;.*/)) return 'comment';
    if (stream.match(/\w+\s*:/)) return 'labelName';
    if (!stream.match(/\w+/)) {
      stream.next();
      return null;
    }
    const word = stream.current();
    if (!state.sawMnemonic) {
      state.sawMnemonic = true;
      return 'keyword';
    }
    return /^s[\da-f]$/i.test(word) ? 'typeName' : /^[\da-f]{2,3}$/i.test(word) ? 'number' : null;
  },
  languageData: { commentTokens: { line: ';' } },
});
