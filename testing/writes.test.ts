import { join } from 'node:path';
import { expect, it } from 'vitest';
import { SOURCE_FILES, textOf } from './sources.ts';

const READING = /^(type \w+|(read(File|dir|link)?|realpath|[fl]?stat|exists|access)(Sync)?|watch)$/;
const FILE_MODULE = `['"](?:(?:node:)?fs(?:/promises)?|stubborn-fs|atomically)['"]`;
/** Its names if it is an import by name, and none if it takes the whole module. */
const IMPORT = new RegExp(`(?:\\{([^{}]*)\\}\\s*)?(?:from|import\\(|require\\()\\s*${FILE_MODULE}`, 'g');

const GUARD = 'packages/workspace/src/node/writing/change-disk.ts';
const ALLOWED = {
  // It opens files to read a range.
  'packages/workspace/src/node/node-file-system.ts': ['closeSync', 'openSync'],
  // A new, empty folder for a report, which the guard then fills.
  'apps/library/src/vitest.ts': ['mkdtempSync'],
};

const writingImportsIn = (text) =>
  [...text.matchAll(IMPORT)]
    .flatMap(([, names = 'the whole module']) => names.split(',').map((name) => name.trim().split(' as ')[0]))
    .filter((name) => name !== '' && !READING.test(name));

it('lets only the guard import what writes', () => {
  const writers = SOURCE_FILES.filter((file) =>
    writingImportsIn(textOf(file)).some((name) => !ALLOWED[file]?.includes(name)),
  );
  expect(writers).toEqual([GUARD]);
});

it('lets nothing outside the guard call its inner functions', () => {
  const callers = SOURCE_FILES.filter((file) => textOf(file).includes('/change-disk.ts'));
  expect(new Set(callers.map((file) => join(file, '..')))).toEqual(new Set([join(GUARD, '..')]));
});

it.each([
  "import { readFileSync, rmSync as remove } from 'node:fs';",
  "import fs from 'fs';",
  "import * as fs from 'node:fs/promises';",
  "const { writeFile } = await import('node:fs/promises');",
])('notices %s', (line) => expect(writingImportsIn(line)).toHaveLength(1));
