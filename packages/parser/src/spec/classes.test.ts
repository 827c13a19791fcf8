import { expect, test } from 'vitest';
import { parse } from '../../test/parsing.ts';
import { referencePage } from '../../test/reference.ts';
import { CLASSES, findClassSpec, findProperty } from './classes.ts';

test('docs/reference.md is up to date', async () => {
  await expect(referencePage()).toMatchFileSnapshot('../../../../docs/reference.md');
});

test('classes and properties are found in any case', () => {
  expect(findClassSpec('bone', 'HORIZONTOVIEW')?.name).toBe('horizonToView');
  expect(findClassSpec('element')?.name).toBe('group');
  expect(findClassSpec('display')?.name).toBe('display');
  expect([findClassSpec('bone'), findClassSpec('bone', 'line')]).toEqual([undefined, undefined]);
  expect(findProperty(findClassSpec('element', 'text'), 'SOURCESCALE')?.default).toBe(1);
  expect(findProperty(findClassSpec('element', 'line'), 'condition')).toBeUndefined();
});

const SAMPLES = {
  number: ['0.25', '0.5'],
  integer: ['0', '1'],
  boolean: ['0', '1'],
  bound: ['none', '1'],
  text: ['left', 'right'],
  pair: ['{0,0.5}', '{0.5,0}'],
  triple: ['{1,2,3}', '{3,2,1}'],
  box: ['{0,0,1,1}', '{0,0,1,2}'],
  numbers: ['{1}', '{2}'],
  expression: ['on', 'mgun'],
  color: ['{1,0,0}', '{0,1,0}'],
  source: ['user', 'weapon'],
  point: ['{{0,0},1}', '{{1,1},1}'],
  points: ['{}', '{{{1,1},1}}'],
  faces: ['{}', '{{{{0,0},1},{{1,0},1},{{1,1},1}}}'],
};

/** What a property needs beside it to count. */
function companionOf({ name }) {
  if (/^helmet(Position|Right|Down)/.test(name)) return 'helmetMountedDisplay = 1;';
  return { sourceIndex: 'source = user;', blinkingStartsOn: 'blinkingPattern[] = {1};' }[name] ?? '';
}

const PLACES = {
  display: (body) => ({ display: body, draw: 'class T { type = text; };' }),
  material: (body) => ({ display: `class material { ${body} };` }),
  bone: (body, type) => ({ bones: `class B { type = ${type}; ${body} };` }),
  element: (body, type) => ({ draw: `class E { type = ${type}; ${body} class L { type = line; }; };` }),
};

const cases = CLASSES.filter(({ role }) => role !== 'vehicle').flatMap((spec) =>
  spec.properties
    .filter(({ name }) => name !== 'type')
    .map((property) => [spec.name, property.name, spec, property]),
);

test.each(cases)('%s: %s reaches the scene as the table says', (_, name, spec, property) => {
  const sceneWith = (value) => {
    const assignment = value === undefined ? '' : `${name}${value.startsWith('{') ? '[]' : ''} = ${value};`;
    return parse(PLACES[spec.role](`${companionOf(property)} ${assignment}`, spec.name)).scene;
  };
  const [one, other] = SAMPLES[property.type].map((value) => JSON.stringify(sceneWith(value)));
  expect(one === other).toBe(property.hasNoEffect === true);

  // A clip corner at its default is a clip all the same.
  if (property.default === undefined || name.startsWith('clip')) return;
  const written = Array.isArray(property.default)
    ? `{${property.default}}`
    : JSON.stringify(property.default);
  expect(sceneWith(undefined)).toEqual(sceneWith(written));
});
