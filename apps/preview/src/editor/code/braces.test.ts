import { insertNewlineAndIndent } from '@codemirror/commands';
import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { typing } from './braces.ts';
import { codeExtensions } from './extensions.ts';

/** A `|` is the cursor. */
function typed(before, keys) {
  const doc = before.replace('|', '');
  const extensions = codeExtensions('hud.hpp', doc);
  let state = EditorState.create({ doc, selection: { anchor: before.indexOf('|') }, extensions });
  for (const key of keys) {
    if (key === '\n') insertNewlineAndIndent({ state, dispatch: (made) => (state = made.state) });
    else
      state = state.update(
        ...(typing(state, key) ?? [state.replaceSelection(key), { userEvent: 'input.type' }]),
      ).state;
  }
  const { head } = state.selection.main;
  return `${state.sliceDoc(0, head)}|${state.sliceDoc(head)}`;
}

test.each([
  ['|', 'class A {\n', 'class A {\n    |\n};'],
  ['\tclass A: B\n\t|', '{\n', '\tclass A: B\n\t{\n\t\t|\n\t};'],
  ['class A { // note|\n  b = 1;\n};', '\n', 'class A { // note\n  |\n  b = 1;\n};'],
  ['class A {\n  b = 1;|', '\n}', 'class A {\n  b = 1;\n}|'],
  ['pos[] = |', '{', 'pos[] = {|};'],
  ['width = 2|;', ';', 'width = 2;|'],
])('in %j, typing %j gives %j', (before, keys, after) => expect(typed(before, keys)).toBe(after));
