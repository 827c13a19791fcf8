import { expect, it } from 'vitest';
import { modOf, vehicles } from '../../test/mod.ts';
import { runTest } from '../run/run-test.ts';
import { causesOf } from './causes.ts';

const test = async (root, options = {}) =>
  causesOf((await runTest(root, { load: {}, commandLine: 'test', ...options })).report);
const titlesOf = (causes) => causes.map(({ title, results }) => `${title}: ${results.length}`);

async function accepted() {
  const mod = modOf({ 'config.cpp': vehicles('A', 'B', 'C') });
  await test(mod.root, { update: true });
  return mod;
}

it('tells two edits apart, and accepts each alone by the ids of one report', async () => {
  const { root, edit } = await accepted();
  edit('"FUEL"', '"FULL"');
  edit('{0.7,0.7}', '{0.9,0.7}');
  const causes = await test(root);
  expect(titlesOf(causes)).toEqual([
    'screen.hpp:12, Block moved in part: the moves of its 4 points add up to {0.2, 0}: 3',
    'screen.hpp:8, text FUEL to FULL: 3',
  ]);
  expect(causes[1].accept).toBe(`test --accept ${causes[1].id}`);
  await test(root, { accept: [causes[1].id] });
  expect((await test(root)).map(({ id }) => id)).toEqual([causes[0].id]);
  await test(root, { accept: [causes[0].id] });
  expect(await test(root)).toEqual([]);
});

it('does not accept a second edit along with one that reaches every page', async () => {
  const { root, edit } = await accepted();
  edit('width = 9', 'width = 30');
  edit('"FUEL"', '"FULL"');
  const [border] = await test(root);
  await test(root, { accept: [border.id] });
  expect(titlesOf(await test(root))).toEqual([
    'screen.hpp:3, Border restyled: width 9 to 30; screen.hpp:8, text FUEL to FULL: 3',
  ]);
});

it('refuses an id once its cases have changed again', async () => {
  const { root, edit } = await accepted();
  edit('"FUEL"', '"FULL"');
  const [{ id }] = await test(root);
  edit('"FULL"', '"FOUL"');
  await expect(test(root, { accept: [id] })).rejects.toThrow('There is no cause');
});

it('accepts a new page and a stale one apart', async () => {
  const { root, edit } = await accepted();
  edit('Engine', 'Motor');
  const causes = await test(root);
  expect(titlesOf(causes)).toEqual(['Screen: Motor, new: 3', 'Screen: Engine, stale: 3']);
  await test(root, { accept: [causes[1].id] });
  expect(titlesOf(await test(root))).toEqual(['Screen: Motor, new: 3']);
});

const changed = (name, ...changes) => ({
  name,
  file: `${name}.png`,
  outcome: 'changed',
  changes: changes.map(([line, kind, detail]) => ({
    element: `E${line}`,
    kind,
    detail,
    source: { file: 'a', line },
  })),
});
const countsOf = (...cases) => causesOf({ cases }).map(({ results }) => results.length);
const RED = '{0, 1, 0, 1} to {1, 0, 0, 1}';

it('joins one element that moves differently in each state', () => {
  expect(countsOf(changed('a', [1, 'moved', 'by {1, 0}']), changed('b', [1, 'moved', 'by {0, 1}']))).toEqual([
    2,
  ]);
});

it('joins the variations of a page whose group was recoloured', () => {
  const faint = [2, 'recoloured', '{0, 1, 0, 0.5} to {1, 0, 0, 0.5}'];
  expect(countsOf(changed('a', [1, 'recoloured', RED]), changed('b', [1, 'recoloured', RED], faint))).toEqual(
    [2],
  );
});

it('takes the same change for separate edits in a few places, and for one in many', () => {
  const cases = [1, 2, 3, 4].map((line) => changed(`c${line}`, [line, 'recoloured', RED]));
  expect([countsOf(...cases.slice(1)), countsOf(...cases)]).toEqual([[1, 1, 1], [4]]);
});
