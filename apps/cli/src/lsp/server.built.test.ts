import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folderOf } from '../../../../testing/command.ts';
import { LanguageClient } from '../../test/language-client.ts';

const MOD = {
  'addons/jet/config.cpp': `class CfgVehicles { class Jet { class MFD { class HUD {
  class Bones {
    #include "bones.hpp"
  };
  class Draw {
    #include "pages/main page.hpp"
  };
}; }; }; };`,
  'addons/jet/bones.hpp': 'class Nose { type = fixed; pos[] = {0.5, 0.5}; };',
  'addons/jet/pages/main page.hpp':
    'color[] = {0, 0.214, 0};\r\nclass Bar {\r\n\t/* 😀 */ type = line;\r\n\tpoints[] = {{Nose, 1}, {Nose, {0.1, 0}, 1}};\r\n};\r\n',
  'tool/vector.hpp': 'template <class T> struct Vector { T x; };',
};

async function editing(options?: object) {
  const folder = folderOf(MOD);
  const client = new LanguageClient();
  onTestFinished(() => client.kill());
  await client.start(options);
  return { client, folder, page: client.open(join(folder, 'addons/jet/pages/main page.hpp')) };
}

const codes = (diagnostics) => diagnostics.map(({ code }) => code);
const places = (locations) => locations.map(({ uri, range }) => `${basename(uri)}:${range.start.line}`);

test('helps with an included file, as it is typed', async () => {
  const { client, page } = await editing();
  expect(await page.diagnostics()).toEqual([]);

  page.type(page.after('line;'), ' w');
  const items = await page.ask('completion', { position: page.after('; w') });
  const width = items.find(({ label }) => label === 'width');
  expect(width.textEdit.range).toEqual({ start: page.after('line; '), end: page.after('; w') });
  const { documentation } = await client.connection.sendRequest('completionItem/resolve', width);
  expect(documentation.value).toContain('How thick');
  page.type(page.after('; w'), 'i');
  const later = await page.ask('completion', { position: page.after('; wi') });
  expect(later.find(({ label }) => label === 'width').textEdit.range.start).toEqual(page.after('line; '));

  page.type(page.after('; wi'), 'dht = 2 * 3;');
  const [slip] = await page.diagnostics();
  expect(slip).toMatchObject({ code: 'unknown-property', range: { end: page.after('widht') } });
  const actions = await page.ask('codeAction', { range: slip.range, context: { diagnostics: [slip] } });
  expect(actions.map(({ title }) => title)).toEqual([
    'Change widht to width',
    'Silence unknown-property here',
  ]);
  page.apply(actions[0].edit.changes[page.uri]);
  expect(await page.diagnostics()).toEqual([]);
  expect((await page.ask('hover', { position: page.after('widt') })).contents.value).toContain('width = 6;');

  const position = page.after('{No');
  expect(places(await page.ask('definition', { position }))).toEqual(['bones.hpp:0']);
  expect(await page.ask('references', { position, context: { includeDeclaration: false } })).toHaveLength(2);
  const { changes } = await page.ask('rename', { position, newName: 'Tip' });
  expect(Object.values(changes).map((edits) => edits.length)).toEqual([1, 2]);
  await expect(page.ask('prepareRename', { position: page.after('Ba') })).rejects.toThrow('Only a bone');
  expect(await page.ask('documentSymbol')).toMatchObject([{ name: 'Bar', detail: 'line' }]);

  const [{ range, color }] = await page.ask('documentColor');
  expect(color.green).toBeCloseTo(0.5);
  expect(await page.ask('colorPresentation', { range, color: { ...color, red: 0.5 } })).toMatchObject([
    { label: '{0.214, 0.214, 0}' },
  ]);
  expect(await client.stop()).toBe(0);
});

test('follows other files, open or on disk, and leaves C++ alone', async () => {
  const { client, folder, page } = await editing();
  const bones = client.open(join(folder, 'addons/jet/bones.hpp'));
  bones.type(bones.after('class '), 'Long');
  expect(codes(await page.diagnostics())).toEqual(['unknown-bone']);

  await client.connection.sendNotification('textDocument/didClose', { textDocument: { uri: bones.uri } });
  expect(await page.diagnostics()).toEqual([]);

  writeFileSync(join(folder, 'addons/jet/bones.hpp'), '');
  await client.connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [] });
  expect(codes(await page.diagnostics())).toEqual(['unknown-bone']);

  const other = client.open(join(folder, 'tool/vector.hpp'));
  expect(await other.diagnostics()).toEqual([]);
  expect(await other.ask('hover', { position: other.after('cl') })).toBeNull();
});

test.each([
  [undefined, ['missing-semicolon', 'unknown-name']],
  [{ syntaxErrors: false }, ['unknown-name']],
])('with the options %j reports %j', async (options, wanted) => {
  const { page } = await editing(options);
  page.type({ line: 0, character: 0 }, 'condition = "rockets"\r\n');
  expect(codes(await page.diagnostics()).sort()).toEqual(wanted);
});
