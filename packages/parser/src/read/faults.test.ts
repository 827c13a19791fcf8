import { configFromText } from '@boresight/config/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runsOf } from '../../../../testing/random-runs.ts';
import { codesOf, elementOf, parse, TEXT } from '../../test/parsing.ts';
import { CLASSES, parseDisplay, walkElements } from '../index.ts';

const bones = 'class Nose { type = fixed; };';
const line = (points) => `type = line; points[] = {${points}};`;
const STATIC = `${TEXT} source = static;`;

it.each([
  [line('{Noes,1},{noes,1}'), 'unknown-bone', 'Noes', 'Did you mean Nose?'],
  [line('{{Tail,0,0},1}'), 'unknown-bone', 'Tail', 'Add it'],
  ['type = lien;', 'unknown-type', 'lien', 'Did you mean line?'],
  ['type = fixed;', 'unknown-type', 'fixed', 'move it to Bones'],
  ['type = turret;', 'unknown-type', 'turret', 'Move it to Bones'],
  [`${TEXT} source = altitudAGL;`, 'unknown-source', 'altitudAGL', 'Did you mean altitudeAGL?'],
  [`${TEXT} source = velocity;`, 'unknown-source', 'velocity', 'a text or a number'],
  [TEXT, 'unknown-source', 'E', 'Add source'],
  [`${STATIC} align = centre;`, 'unknown-align', 'centre', 'Did you mean center?'],
  ['condition = "usr12 > 1";', 'unknown-name', '"usr12 > 1"', 'Did you mean user12?'],
  ['condition = SPEEED;', 'unknown-name', 'SPEEED', 'Did you mean speed?'],
  ['alpha = userText1;', 'unknown-name', 'userText1', 'numbers'],
  ['condition = "USER1 > MY_PAGE";', 'unexpanded-macro', '"USER1 > MY_PAGE"', 'Define it'],
  ['condition = "IS_PAGE(1)";', 'unexpanded-macro', '"IS_PAGE(1)"', 'Define it'],
  [line('{{POS_X + 1,0},1}'), 'unexpanded-macro', 'POS_X + 1', 'Define it'],
  ['condition = "user1 == 2";', 'unsupported-operator', '"user1 == 2"', '(a >= b) * (a <= b)'],
  ['condition = "ABS(user1) >";', 'malformed-expression', '"ABS(user1) >"', 'at the end'],
  ['condition[] = {1};', 'malformed-expression', '{1}', 'Write a number'],
  [line('{1}'), 'malformed-point', '1', 'chain of steps'],
  [line('{Nose,{0,0}}'), 'malformed-point', '{0,0}', 'chain of steps'],
  [line('{{0,5,0,5},1}'), 'malformed-point', '{0,5,0,5}', 'chain of steps'],
  [line('{{speed,0},1}'), 'malformed-point', 'speed', 'Sources cannot'],
  [`${STATIC} pos[] = {};`, 'malformed-point', '{}', 'chain of steps'],
  ['type = line;', 'malformed-point', 'E', 'Add points'],
  [`${line('')} lineType = 4;`, 'malformed-value', '4', 'dotted'],
  [`${line('')} width = "1/0";`, 'malformed-value', '"1/0"', 'Write a number'],
  ['color[] = {1,0};', 'malformed-value', '{1,0}', 'Red, green'],
  ['clipTL = 0.5;', 'malformed-value', '0.5', 'clipTL[] ='],
  ['type = scale; source = speed; step = 0;', 'malformed-value', '0', 'between two ticks'],
  ['type = polygon; points[] = {{{Nose,1},{Nose,1}}};', 'polygon-face', '{{Nose,1},{Nose,1}}', '3 or 4'],
  ['type = polygon; points[] = {{Nose,1},{Nose,2},{Nose,3}};', 'polygon-face', '{Nose,1}', 'list of faces'],
  ['type = scale; source = speed; bottom = 1; stepSize = 0.0009;', 'too-many-ticks', '0.0009', 'stepSize'],
  ['type = scale; source = speed; stepSize = 0;', 'too-many-ticks', '0', 'stepSize'],
])('%s is %s', (body, code, culprit, help) => {
  const draw = `class E { ${body} }; class After {};`;
  const { faults, scene } = parse({ bones, draw });
  expect(faults).toMatchObject([{ code, help: expect.stringContaining(help), location: { line: 3 } }]);
  const { column, length } = faults[0].location;
  expect(`class Draw { ${draw}`.slice(column - 1, column - 1 + length)).toBe(culprit);
  expect(scene.draw.children.at(-1).path).toBe('Draw/After');
});

it.each([
  `${STATIC} align = " Left"; min = none; sourceIndex = "";`,
  'condition = ""; color[] = {"200/256", "sin 30", "rad 20"};',
  'type = ""; alpha = "(1 == 1)";',
  'type = scale; source = speed; bottom = 1; stepSize = 0.001;',
  `${line('{},{NOSE,1}')} condition = "ignored == here";`,
])('%s is no fault', (body) => {
  expect(parse({ bones, draw: `class E { ${body} };` }).faults).toEqual([]);
});

describe('what a fault costs', () => {
  it('hides a group whose condition cannot be read', () => {
    expect(elementOf('condition = "on && mgun";').condition).toEqual({ kind: 'constant', value: 0 });
  });

  it('breaks a stroke, and drops a face', () => {
    const { points } = elementOf(line('{{0,0},1},{1},{{1,1},1}'));
    expect(points.map((point) => point.length)).toEqual([1, 0, 1]);
    expect(elementOf('type = polygon; points[] = {{{A,1}}, {{A,1},{A,1},{A,1}}};').faces).toHaveLength(1);
  });

  it('does not blame the points of a faulty bone', () => {
    const parsed = parse({
      bones: 'class A { type = fxied; }; class B {};',
      draw: `class L { ${line('{A,1},{B,1}')} };`,
    });
    expect(codesOf(parsed)).toEqual(['unknown-type', 'unknown-type']);
  });

  it('counts once in a macro or a parent', () => {
    const root = `#define LABEL(name) class name { ${STATIC} align = "side"; };\n`;
    expect(codesOf(parse({ root, draw: 'LABEL(A) LABEL(B) class C: A {};' }))).toEqual(['unknown-align']);
  });
});

it.each([
  ['class HUD { class Draw {}; };', ['warning missing-section in HUD']],
  ['class HUD { class Bones {}; };', ['error missing-section in HUD']],
  [
    `class Bones; class HUD { class Bones: Bones {}; class Draw { class L { ${line('{A,1}')} }; }; };`,
    ['error unknown-bone in HUD/Bones'],
  ],
])('%s gives %j', (text, expected) => {
  const { faults } = parseDisplay(configFromText(text).child('HUD'));
  expect(faults.map(({ severity, code, lookedIn }) => `${severity} ${code} in ${lookedIn}`)).toEqual(
    expected,
  );
});

describe('limits', () => {
  const times = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join(' ');
  const SENSOR = 'type = sensor; pos[] = {{0,0},1}; down[] = {{1,1},1};';

  it('stops at 64 nested groups', () => {
    const parsed = parse({ draw: `${'class G {'.repeat(100)}${'};'.repeat(100)}` });
    expect([codesOf(parsed), walkElements(parsed.scene.draw).length]).toEqual([['limit-exceeded'], 65]);
  });

  it.each([
    ['class A { class B: A {}; class C: Draw {}; };', []],
    [`class S { ${SENSOR} class Target { class A: S {}; }; };`, ['limit-exceeded']],
    ['class R { type = radar; class points: HUD {}; };', []],
    ['class R { type = radar; class points { class Draw: R {}; }; };', ['limit-exceeded']],
  ])('comes to an end in %s', (draw, codes) => {
    expect(codesOf(parse({ draw }))).toEqual(codes);
  });

  it('stops at 250,000 elements', () => {
    const symbol = `class Target { ${times(1000, (index) => `class G${index} {};`)} };`;
    const parsed = parse({
      draw: `class S { ${SENSOR} ${symbol} }; ${times(1000, (index) => `class S${index}: S {};`)}`,
    });
    expect([codesOf(parsed), walkElements(parsed.scene.draw).length]).toEqual([['limit-exceeded'], 250_001]);
  });

  it('lists 2,000 faults', () => {
    const codes = codesOf(parse({ draw: times(2100, (index) => `class E${index} { type = x; };`) }));
    expect([codes.length, codes.at(-1)]).toEqual([2001, 'limit-exceeded']);
  });
});

it('gives a finite scene and located faults for any value of any property', () => {
  const scalar = fc.constantFrom(
    '0',
    '-1',
    '1e38',
    '""',
    'Nose',
    'user1',
    '"1/0"',
    '"(("',
    'none',
    'MY_X',
    'constructor',
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      scalar,
      fc.array(tie('value'), { maxLength: 4 }).map((items) => `{${items}}`),
    ),
  }));
  const specs = fc.constantFrom(...CLASSES.filter(({ role }) => role !== 'vehicle'));
  fc.assert(
    fc.property(specs, fc.array(fc.option(value), { minLength: 32, maxLength: 32 }), (spec, values) => {
      const body = spec.properties
        .map(({ name }, index) => [name, name === 'type' ? spec.name : values[index]])
        .flatMap(([name, text]) => (text ? `${name}${text.startsWith('{') ? '[]' : ''} = ${text};` : []))
        .join('\n');
      const inClass = `class material { ${body} };`;
      const { scene, faults } = parse({ display: body + inClass, bones: inClass, draw: inClass });
      JSON.stringify(scene, (_, part) => {
        if (typeof part === 'number') expect(Number.isFinite(part)).toBe(true);
        return part;
      });
      expect(faults.filter(({ location, help }) => location.file !== 'config.cpp' || !help)).toEqual([]);
    }),
    { seed: 1, numRuns: runsOf(300) },
  );
});
