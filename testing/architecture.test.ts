import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { dependencyFault, faultsIn, ROWS } from './architecture.ts';
import { REPOSITORY } from './command.ts';
import { PACKAGE_FOLDERS, SOURCE_FILES, textOf } from './sources.ts';

it('has one row in docs/architecture.md for each package', () => {
  expect(ROWS.map(({ folder }) => folder).sort()).toEqual(PACKAGE_FOLDERS.toSorted());
});

it('names there only packages and files that exist', () => {
  const paths = ROWS.flatMap(({ folder, neverImports, startAt }) => [
    ...neverImports,
    ...startAt.map((path) => `${folder}/src/${path}`),
  ]);
  expect(paths.filter((path) => !existsSync(join(REPOSITORY, path)))).toEqual([]);
});

it('keeps every package.json to that order', () => {
  const faults = PACKAGE_FOLDERS.map((folder) => `${folder}/package.json`).flatMap((file) => {
    const { dependencies, peerDependencies } = JSON.parse(textOf(file));
    return Object.keys({ ...dependencies, ...peerDependencies }).flatMap((name) => {
      const fault = dependencyFault(name, file);
      return fault ? [`${file} names ${name}, but ${fault}`] : [];
    });
  });
  expect(faults).toEqual([]);
});

it('keeps every source file to the rules', () => {
  expect(SOURCE_FILES).toContain('packages/base/src/index.ts');
  expect(SOURCE_FILES.flatMap((file) => faultsIn(file, textOf(file)))).toEqual([]);
});

it.each([
  ['packages/base', "import { a } from '@boresight/config';", 'is below it'],
  ['packages/base', "import type { A } from '@boresight/parser/spec';", 'is below it'],
  ['packages/base', "export * from '@boresight/config';", 'is below it'],
  ['packages/base', "/* Größe */ await import('@boresight/config');", 'is below it'],
  ['packages/base', "import '../../config/src/index.ts';", 'is below it'],
  ['packages/config', "import '../../base/src/once.ts';", 'by its name'],
  ['packages/gui', "import '@boresight/engine';", 'never imports'],
  ['packages/gui', "import '@boresight/status-monitor';", 'is below it'],
  ['packages/status-monitor', "import '@boresight/gui';", 'never imports'],
  ['apps/preview', "import '@boresight/cli/protocol';", 'never imports'],
  ['apps/preview', "import '@boresight/snapshot';", 'needs Node'],
  ['packages/project', "import '@boresight/workspace/node';", 'needs Node'],
  ['packages/workspace', "export { a } from './node/index.ts';", 'needs Node'],
  ['packages/workspace', "import 'node:fs';", 'needs Node'],
  ['packages/workspace', "import 'path';", 'needs Node'],
  ['packages/base', 'class A { #count = 0; }', 'has #count'],
  ['packages/base', 'class A { static #make() {} }', 'has #make'],
])('refuses in %s: %s', (folder, text, reason) => {
  expect(faultsIn(`${folder}/src/a.ts`, text)).toEqual([expect.stringContaining(reason)]);
});

it('takes no comment or string for code', () => {
  expect(faultsIn('packages/base/src/a.ts', "// import 'node:fs';\nconst a = `\n#define A`;")).toEqual([]);
});
