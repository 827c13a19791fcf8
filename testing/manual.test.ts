import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openProject } from '../apps/library/src/index.ts';
import { CLASSES } from '../packages/parser/src/spec/classes.ts';
import { guideExamples, pairsOf } from '../scripts/pictures/guide-examples.ts';
import { folderOf, REPOSITORY } from './command.ts';
import { textOf } from './sources.ts';

const filesIn = (folder, ending) =>
  readdirSync(join(REPOSITORY, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`);

const PAGES = ['README.md', 'CONTRIBUTING.md', 'CHANGELOG.md', ...filesIn('docs', '.md')];
const proseOf = (page) => textOf(page).replace(/^ *```[\s\S]*?^ *```/gm, '');

const linksIn = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?[) ]/g)].map(([, path, anchor]) => ({
    file: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));

/** As GitHub makes them. */
const anchorsIn = (page) =>
  [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it.each(PAGES)('%s has no broken link', (page) => {
  const isBroken = ({ file, anchor }) =>
    !existsSync(join(REPOSITORY, file)) || (anchor && !anchorsIn(file).includes(anchor));
  expect(linksIn(page).filter(isBroken)).toEqual([]);
});

it('lists every page in the README, and shows every picture on some page', () => {
  const listed = linksIn('README.md').map(({ file }) => file);
  expect(PAGES.filter((page) => !listed.includes(page))).toEqual(['README.md']);
  const shown = PAGES.flatMap(linksIn).map(({ file }) => file);
  expect(filesIn('docs/images', '.webp').filter((picture) => !shown.includes(picture))).toEqual([]);
});

it('names the downloads of this version', () => {
  const named = PAGES.flatMap((page) => textOf(page).match(/(?<=boresight-)\d+\.\d+\.\d+/g) ?? []);
  expect([...new Set(named)]).toEqual([JSON.parse(textOf('package.json')).version]);
});

describe('the guide', () => {
  it('names every bone and element', () => {
    const types = CLASSES.filter(({ role }) => role === 'bone' || role === 'element').map(({ name }) => name);
    expect(
      types.filter((type) => !new RegExp(`### ${type}\n|\`${type}\``).test(textOf('docs/guide.md'))),
    ).toEqual([]);
  });

  it.each(guideExamples())(
    'draws $name without a fault, and differently in each state',
    ({ config, states }) => {
      const project = openProject(join(folderOf({ 'try.hpp': config }), 'try.hpp'));
      const drawn = states.map((state) => project.shot({ set: pairsOf(state) }).frame().displays[0].items);
      expect(project.diagnostics()).toEqual([]);
      expect(drawn).not.toContainEqual([]);
      expect(new Set(drawn.map((items) => JSON.stringify(items))).size).toBe(states.length);
    },
  );
});
