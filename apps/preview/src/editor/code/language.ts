import { StreamLanguage, type StringStream } from '@codemirror/language';

interface LineState {
  isInComment: boolean;
  /** The next word names a class. */
  expectsClassName: boolean;
}

/** Tried in order. The preprocessor makes a true grammar useless here, so colouring goes by the word. */
const TOKENS: readonly (readonly [pattern: RegExp, style: string])[] = [
  [/^\/\/.*/, 'comment'],
  [/^"(?:[^"]|"")*"?/, 'string'],
  [/^'[^']*'/, 'string'],
  [/^#\s*(?:include|define|undef|ifdef|ifndef|if|else|endif|pragma)\b/, 'keyword'],
  [/^(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?!\w)/i, 'number'],
  [/^(?:true|false)\b/, 'number'],
  [/^\w+(?=\s*(?:\[\s*\])?\s*\+?=(?!=))/, 'propertyName'],
  [/^(?:\w+(?=\()|[A-Z_][A-Z\d_]{2,}\b)/, 'macroName'],
];

function token(stream: StringStream, state: LineState): string | null {
  if (state.isInComment || stream.match('/*')) {
    state.isInComment = !stream.match(/^.*?\*\//);
    if (state.isInComment) stream.skipToEnd();
    return 'comment';
  }
  if (stream.eatSpace()) return null;

  if (state.expectsClassName && stream.match(/^\w+/)) return 'className';
  if (state.expectsClassName && stream.match(/^(?::|##)/)) return 'punctuation';
  state.expectsClassName = Boolean(stream.match(/^(?:class|delete)\b/));
  if (state.expectsClassName || stream.match(/^(?:enum|import)\b/)) return 'keyword';

  for (const [pattern, style] of TOKENS) if (stream.match(pattern)) return style;
  if (stream.match(/^\w+/)) return null;
  stream.next();
  return 'punctuation';
}

export const configLanguage = StreamLanguage.define<LineState>({
  name: 'arma-config',
  startState: () => ({ isInComment: false, expectsClassName: false }),
  token,
  languageData: {
    commentTokens: { line: '//', block: { open: '/*', close: '*/' } },
    closeBrackets: { brackets: ['(', '[', '{', '"'] },
  },
});
