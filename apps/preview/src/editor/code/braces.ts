import { insertBracket } from '@codemirror/autocomplete';
import {
  getIndentUnit,
  type IndentContext,
  indentOnInput,
  indentService,
  matchBrackets,
} from '@codemirror/language';
import { EditorState, type Extension, Prec, type TransactionSpec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

const OPENS_BODY = /\{\s*(?:\/\/.*)?$/;
/** A class's heading or an array's `=`, on this line or alone on the one above. */
const NEEDS_SEMICOLON = /(?:\bclass\s+[\w#]+(?:\s*:\s*[\w#]+)?|\]\s*\+?=)\s*$/;

/** Goes by the line above, since an included file does not show how deep it stands. */
function indentation(context: IndentContext, offset: number): number {
  const { state } = context;
  const line = context.lineAt(offset, 1);
  const closer = /^\s*\}/.exec(context.textAfterPos(offset, 1))?.[0];
  const opener = closer && matchBrackets(state, offset + closer.length, -1)?.end;
  if (opener) return context.lineIndent(opener.from, -1);

  let above = context.lineAt(
    line.from === context.simulatedBreak ? line.from : Math.max(line.from - 1, 0),
    -1,
  );
  while (above.from > 0 && !above.text.trim()) above = context.lineAt(above.from - 1, -1);
  return context.lineIndent(above.from, -1) + (OPENS_BODY.test(above.text) ? getIndentUnit(state) : 0);
}

/** What typing this does, where that is more than putting it in. */
export function typing(state: EditorState, text: string): TransactionSpec[] | undefined {
  const { main, ranges } = state.selection;
  if (!main.empty || ranges.length > 1) return undefined;
  const line = state.doc.lineAt(main.head);
  const rest = state.sliceDoc(main.head, line.to).trim();
  if (text === ';' && state.sliceDoc(main.head, main.head + 1) === ';')
    return [{ selection: { anchor: main.head + 1 } }];

  const above = state.doc.lineAt(Math.max(line.from - 1, 0));
  const isHeading =
    text === '{' && rest === '' && NEEDS_SEMICOLON.test(state.sliceDoc(above.from, main.head));
  const pair = isHeading && insertBracket(state, '{');
  if (!pair) return undefined;
  const { changes, selection, effects } = pair;
  return [
    { changes, selection, effects, userEvent: 'input.type' },
    { changes: { from: main.head + '{}'.length, insert: ';' }, sequential: true },
  ];
}

/** Indents after `{`, and closes a class or an array with `};`. */
export const braces: Extension = [
  indentService.of(indentation),
  indentOnInput(),
  EditorState.languageData.of(() => [{ indentOnInput: /^\s*\}$/ }]),
  Prec.high(
    EditorView.inputHandler.of((view, _from, _to, text) => {
      const specs = typing(view.state, text);
      if (specs) view.dispatch(...specs);
      return specs !== undefined;
    }),
  ),
];
