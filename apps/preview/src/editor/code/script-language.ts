import { StreamLanguage, type StringStream } from '@codemirror/language';

interface LineState {
  /** What ends the comment or the string that is open. Either may run over lines. */
  closer: string | undefined;
}

const CLOSERS: Readonly<Record<string, string>> = { '/*': '*/', '"': '"', "'": "'" };
const KEYWORD =
  /^(?:if|then|else|exitWith|for|from|to|step|do|while|forEach|switch|case|default|try|catch|throw|waitUntil|with|private|params|call|spawn|break|continue|and|or|not)\b/i;

/** Tried in order. A command and a global variable look alike, so both stay plain. */
const TOKENS: readonly (readonly [pattern: RegExp, style: string | null])[] = [
  [/^\/\/.*/, 'comment'],
  [/^#\s*(?:include|define|undef|ifdef|ifndef|if|else|endif|pragma|line)\b/, 'keyword'],
  [/^(?:(?:0x|\$)[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|true|false|nil)(?!\w)/i, 'number'],
  [KEYWORD, 'keyword'],
  [/^[A-Z][A-Z\d_]{2,}\b/, 'macroName'],
  [/^_\w+/, 'propertyName'],
  [/^\w+/, null],
];

function token(stream: StringStream, state: LineState): string | null {
  if (stream.eatSpace()) return null;
  state.closer ??= Object.entries(CLOSERS).find(([opener]) => stream.match(opener))?.[1];
  const { closer } = state;
  if (closer) {
    if (stream.skipTo(closer) && stream.match(closer)) state.closer = undefined;
    else stream.skipToEnd();
    return closer === '*/' ? 'comment' : 'string';
  }
  for (const [pattern, style] of TOKENS) if (stream.match(pattern)) return style;
  stream.next();
  return 'punctuation';
}

export const scriptLanguage = StreamLanguage.define<LineState>({
  name: 'sqf',
  startState: () => ({ closer: undefined }),
  token,
  languageData: {
    commentTokens: { line: '//', block: { open: '/*', close: '*/' } },
    closeBrackets: { brackets: ['(', '[', '{', '"'] },
  },
});
