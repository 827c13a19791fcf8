import { undo } from '@codemirror/commands';
import { beforeEach, expect, it, vi } from 'vitest';
import { Documents } from './documents.ts';
import { localStore } from './local-store.ts';
import { runOn } from './step.ts';

beforeEach(() => void vi.stubGlobal('addEventListener', () => {}));

const FILES = { '/a.hpp': 'x = 1;\r\ny = 2;\r\n', '/b.hpp': 'z = 3;\n' };

function open() {
  const edited = {};
  const documents = new Documents(
    localStore('test', async (file) => new TextEncoder().encode(FILES[file])),
    (file, text) => (text === undefined ? delete edited[file] : Object.assign(edited, { [file]: text })),
  );
  /** Each change is a file, the text to find in it as it is now, and what to put there. */
  const patch = (...changes) => {
    const texts = { ...FILES, ...edited };
    const edits = changes.map(([file, old, text]) => ({
      file,
      offset: texts[file].indexOf(old),
      length: old.length,
      text,
    }));
    return { edits, originals: new Map(Object.entries(texts)) };
  };
  return { documents, edited, patch };
}

it('takes a drag back in one step, across files, and each earlier edit in another', async () => {
  const { documents, edited, patch } = open();
  await documents.edit(patch(['/b.hpp', '3', '4']));
  const drag = documents.beginStep();
  const moves = ['20', '200;\r\nw = 0'].map((text) => patch(['/a.hpp', '2', text], ['/b.hpp', 'z', 'Z']));
  for (const move of moves) await drag.apply(move);
  await documents.edit(patch(['/a.hpp', 'w = 0;\r\n', '']));

  const states = [
    { '/a.hpp': 'x = 1;\r\ny = 200;\r\nw = 0;\r\n', '/b.hpp': 'Z = 4;\n' },
    { '/b.hpp': 'z = 4;\n' },
    {},
  ];
  for (const state of states) {
    documents.undo();
    expect(edited).toEqual(state);
  }
  for (const state of [states[1], states[0]]) {
    documents.redo();
    expect(edited).toEqual(state);
  }
});

it('undoes later typing first, and skips a step that the editor has undone', async () => {
  const { documents, edited, patch } = open();
  await documents.edit(patch(['/a.hpp', '1', '5']));
  await documents.edit(patch(['/b.hpp', '3', '4']));
  const [first, second] = [await documents.open('/a.hpp'), await documents.open('/b.hpp')];
  runOn([second], undo);
  first.dispatch({ changes: { from: 0, insert: '// ' }, userEvent: 'input.type' });
  documents.undo();
  expect(edited).toEqual({ '/a.hpp': 'x = 5;\r\ny = 2;\r\n' });
  documents.undo();
  expect(edited).toEqual({});
});

it('leaves the text alone when it has changed since the patch was made', async () => {
  const { documents, edited, patch } = open();
  const [first, stale] = [patch(['/a.hpp', '1', '5']), patch(['/b.hpp', '3', '4'], ['/a.hpp', '2', '6'])];
  const step = documents.beginStep();
  await step.apply(first);
  expect(await documents.edit(stale)).toBe(false);
  documents.undo();
  expect(await step.apply(stale)).toBe(false);
  expect(edited).toEqual({});
});
