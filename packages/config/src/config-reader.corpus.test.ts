import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { testData } from '../../../testing/test-data.ts';
import { read } from '../test/reading.ts';

const sample = (...segments) => testData('formats', 'config', ...segments);

/** HEMTT leaves `__EVAL` for the game, so that sample's tree holds code. */
const names = readdirSync(sample()).filter(
  (name) => name !== 'eval' && existsSync(sample(name, 'tree.derived.json')),
);

const stored = (value) =>
  Array.isArray(value) ? value.map(stored) : typeof value === 'number' ? Math.fround(value) : value;
const contentOf = (value) => (value.kind === 'array' ? value.items.map(contentOf) : value.value);

function entryOf({ kind, name, value, appends, parentName = '', body }) {
  if (kind === 'delete') return [kind, name];
  if (kind === 'class') return body ? [kind, name, [parentName, body.map(entryOf)]] : ['extern', name];
  return [appends ? 'append' : value.kind === 'array' ? 'array' : 'value', name, contentOf(value)];
}

const withoutValueType = ([kind, name, content]) =>
  kind === 'class'
    ? [kind, name, [content[0], content[1].map(withoutValueType)]]
    : content === undefined
      ? [kind, name]
      : [kind, name, content];

it.each(names)('reads %s as its binary twin holds it', (name) => {
  const files = Object.fromEntries(
    readdirSync(sample(name)).map((file) => [file, readFileSync(sample(name, file), 'utf8')]),
  );
  const [, expected] = JSON.parse(files['tree.derived.json']).root;
  const { statements, diagnostics } = read(files['source.hpp'], files);
  expect(diagnostics).toEqual([]);
  expect(stored(statements.map(entryOf))).toEqual(stored(expected.map(withoutValueType)));
});
