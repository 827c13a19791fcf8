import { describe, expect, it } from 'vitest';
import { editingOf, worstMiss } from '../../../test/editing.ts';
import { rotation, scaling, transformed, translation } from '../geometry/index.ts';
import { changedPaths } from '../index.ts';

const SITUATION = { set: { user0: 0.3, roll: 25, pitch: 4 }, timeSeconds: 0 };
const HEAD = `#define X 0.25
#define SPOT {0.2,0.3}
#define TIP(r) {0,r},1
#define TWICE 2*
#define AT(x,y) {{x,y},1}
#define CELL(x,y) {{__EVAL((x) / 10), __EVAL((y) / 11)}, 1}
#define SPAN(x,y) AT(-x,y), AT(x,y)
#define BOX(x,y,r) AT(x-r,y-r), AT(x+r,y-r), AT(x+r,y+r)
#define STAR(r) {Pin,{0,-r},1}, {Pin,{r*0.5,r},1}
#define LABEL(x,y,size) pos[] = AT(x,y); right[] = AT(x+size,y); down[] = AT(x,y+size);
#define RUNG(y) class It { type = text; source = static; text = y; LABEL(0.1,y,0.05) };
class Bones {
  class Pin { type = fixed; pos[] = {0.4, 0.4}; };
  class Dial { type = rotational; source = user; sourceIndex = 0; min = 0; max = 1; minAngle = 0; maxAngle = 200;
    center[] = {0.5, 0.5}; aspectRatio = 1.3; };
  class Sky { type = horizon; angle = 0; pos0[] = {0.5, 0.5}; pos10[] = {0.7, 0.8}; };
  class Fence { type = limit; limits[] = {0.2, 0.2, 0.8, 0.8}; };
};
class Draw {
`;
const open = (draw, others?) => editingOf(`${HEAD}${draw}\n};`.replaceAll('\n', '\r\n'), SITUATION, others);
const drawOf = (text) => text.split('class Draw {\r\n')[1].slice(0, -4).replaceAll('\r\n', '\n');
const line = (points, name = 'It') => `class ${name} { type = line; points[] = {${points}}; };`;
const label = (place) => `class It { type = text; source = static; text = "A"; ${place} };`;
const move = (matrix, path = 'Draw/It', only?) =>
  ({ kind: 'move', moves: [{ path, matrix, only }] }) as const;
const SHIFT = translation([0.03, -0.02]);
const kindsOf = ({ ways }) => ways.map(({ kind, names }) => [kind, ...names].join(' '));

function expectMoved(draw, matrix, kind?) {
  const hud = open(draw);
  const before = hud.coordinates('Draw/It');
  expect(before.length).toBeGreaterThan(1);
  const text = hud.act(move(matrix), kind);
  const wanted = before.map((point) => transformed(point, matrix));
  expect(worstMiss(wanted, hud.coordinates('Draw/It'))).toBeLessThan(3e-4);
  expect(hud.editing.project.workspace.diagnostics).toEqual([]);
  return text;
}

const SHAPES = [
  ['plain offsets', line('{{0.1,0.2},1}, {{0.3,0.2},1}, {}, {Pin,{0,0},1}, {Pin,{0.1,0},1}')],
  ['weights', line('{Pin,{0.1,0.2},0.5}, {{0.001,0.002},100}, {{-0.2,-0.2},-1}')],
  ['a rotational bone', line('{Dial,{0,0.1},1}, {Dial,{0.1,0.3},1}')],
  ['a horizon bone in a bank', line('{Sky,{-0.1,0},1}, {Sky,{0.1,0},1}')],
  ['an offset bone', line('{Pin,{Dial,0,0.1},0.5}, {{0.1,0.1},1}')],
  ['a bone that acts on all before it', line('{{0,0.1},1,Dial,1}, {{0.5,0.5},1,Fence,1}')],
  ['a point that is only a bone, or is held', line('{Pin,1}, {{2,0.5},1,Fence,1}')],
  ['macros and sums', line('{{0.1,0.1},1,{X,X},1}, {{X + 0.1,"0.5 - 0.01"},1}, {{X,2*0.1},1}')],
  ['numbers that are subtracted', line('{{X - (0.1), 1 - 0.2*X},1}, {{-0.1 + X, -(-0.3)},1}')],
  ['signs after operators', line('{{2*-0.1,TWICE -0.1},1}, {{0.1,0.1},1}')],
  ['arguments within __EVAL', line('CELL(1,2), CELL(X,X*2), {{__EVAL(X),0},1}')],
  ['a polygon', 'class It { type = polygon; points[] = {{{{0,0},1},{{0.2,0},1},{Dial,{0,0.2},1}}}; };'],
  ['a text', label('pos[] = AT(0.1,0.1); right[] = AT(0.15,0.1); down[] = AT(0.1,0.15);')],
  ['inherited points', `${line('AT(X,0.1), {Pin,1}', 'Base')} class It: Base {};`],
];

describe.each([
  ['moves', SHIFT],
  ['stretches', scaling([1.5, 0.8], [0.3, 0.3])],
  ['turns', rotation(30, [0.3, 0.3], 1.25)],
])('%s what is drawn, in its own text', (_, matrix) => {
  it.each(SHAPES)('with %s', (_, draw) => void expectMoved(draw, matrix));
});

describe('moving', () => {
  it.each([0, 1])('moves a scale with horizontal = %d, and will not turn it', (horizontal) => {
    const scale = `class It { type = scale; source = user0; horizontal = ${horizontal}; top = 0.2; center = 0.5; bottom = 0.8; step = 1;
      stepSize = 0.07; lineXleft = 0.1; lineYright = 0.12; lineXleftMajor = 0.1; lineYrightMajor = 0.14; majorLineEach = 2;
      numberEach = 2; pos[] = {0.15,0.2}; right[] = {0.2,0.2}; down[] = {0.15,0.25}; };`;
    expectMoved(scale, SHIFT);
    expectMoved(scale, scaling([0.5, 0.5], [0.1, 0.2]));
    expect(() => open(scale).plan(move(rotation(5, [0, 0], 1)))).toThrow('cannot turn');
  });

  it.each([
    [
      line('{ { .10 ,"0.2" } , 1 }, /* 0.3 */\n\t{Pin,{X -\t0.010, 0.005},1}'),
      line('{ { .13 ,"0.18" } , 1 }, /* 0.3 */\n\t{Pin,{X +\t0.020, -0.015},1}'),
    ],
    [label('LABEL(0.1, 0.2 + 3*X, 0.05)'), label('LABEL(0.13, 0.18 + 3*X, 0.05)')],
    [label('LABEL(X, 2*X, 0.05)'), label('LABEL(X + 0.03, 2*X - 0.02, 0.05)')],
    [line('CELL(1,X), {Pin,1}'), line('CELL(1.3,X - 0.22), {Pin,1, {0.03, -0.02}, 1}')],
  ])('rewrites %s and nothing else', (before, after) => {
    expect(drawOf(expectMoved(before, SHIFT))).toBe(after);
  });

  it('resizes by the argument that gives the size', () => {
    const grown = scaling([2, 2], [0.4, 0.4]);
    expect(drawOf(expectMoved(line('STAR(0.1)'), grown))).toBe(line('STAR(0.2)'));
    expect(drawOf(expectMoved(line('BOX(0.5,0.4,0.1)'), grown))).toBe(line('BOX(0.6,0.4,0.2)'));
  });

  it('moves one corner, with the points that lie on it', () => {
    const text = open(line('AT(0.1,0.1), AT(0.2,0.1), AT(0.1,0.1)')).act(
      move(SHIFT, 'Draw/It', [0.1001, 0.1]),
    );
    expect(drawOf(text)).toBe(line('AT(0.13,0.08), AT(0.2,0.1), AT(0.13,0.08)'));
  });

  it('mirrors a text so that it can still be read, and a clip with its group', () => {
    const group = (clip, text) => `class It { ${clip} ${text} };`;
    const before = group(
      'clipTL[] = {0.1,0}; clipBR[] = {0.3,1};',
      label('align = left; LABEL(0.2,0.1,0.05)'),
    );
    expect(drawOf(open(before).act(move(scaling([-1, 1], [0.5, 0.5]))))).toBe(
      group('clipTL[] = {0.7,0}; clipBR[] = {0.9,1};', label('align = right; LABEL(0.8,0.1,0.05)')),
    );
  });

  it('takes along the bones that nothing else hangs on, so that a needle keeps its pivot', () => {
    const dial = `class It { ${line('{Dial,1}, {Dial,{0,0.1},1}', 'Needle')} ${line('STAR(0.1)', 'Face')} };`;
    const text = expectMoved(dial, SHIFT);
    expect(drawOf(text)).toBe(dial);
    expect(text).toMatch(/pos\[\] = \{0.43, 0.38\}.*center\[\] = \{0.53, 0.48\}/s);
    expect(drawOf(expectMoved(dial, scaling([2, 2], [0, 0])))).toBe(dial.replaceAll('0.1', '0.2'));
    expect(expectMoved(`${line('{Dial,1}, AT(0,0)')} ${line('{Dial,1}', 'Other')}`, SHIFT)).toContain(
      '{0.5, 0.5}; aspect',
    );
  });

  it('moves a bone by its places', () => {
    expect(open('').act(move(SHIFT, 'Bones/Sky'))).toContain(
      'pos0[] = {0.53, 0.48}; pos10[] = {0.73, 0.78};',
    );
  });
});

describe('macros and parents', () => {
  it('offers the #define, and tells what else that moves', () => {
    const draw = `${label('LABEL(X,0.1,0.05)')} ${line('AT(X,0), AT(1,1)', 'Other')} ${line('AT(0,0), AT(1,1)', 'Still')}`;
    expect(expectMoved(draw, SHIFT, 'source')).toContain('#define X 0.28\r\n');
    const hud = open(draw);
    expect(kindsOf(hud.plan(move(SHIFT)))).toEqual(['here', 'source X']);
    const before = hud.subject().display;
    hud.act(move(SHIFT), 'source');
    expect(changedPaths(before, hud.subject().display, SITUATION)).toEqual(['Draw/It', 'Draw/Other']);
  });

  it('offers the parent, or a copy of its statement', () => {
    const base = 'class Base {\n  type = line;\n  points[] = {AT(X + 0.1,0.1), AT(0,0)};\n};\n';
    const draw = `${base}class It: Base {\n  width = 2;\n};`;
    expect(drawOf(expectMoved(draw, SHIFT))).toBe(
      `${base}class It: Base {\n  width = 2;\n  points[] = {AT(X + 0.13,0.08), AT(0.03,-0.02)};\n};`,
    );
    expect(kindsOf(open(draw).plan(move(SHIFT)))).toEqual(['here', 'source X Base']);
    expectMoved(draw, SHIFT, 'source');
  });

  it('lets an heir follow a parent that moves with it', () => {
    const draw = (points) => `class It { ${line(points, 'Base')} class Heir: Base {}; };`;
    expect(drawOf(expectMoved(draw('AT(0,0), AT(1,1)'), SHIFT))).toBe(draw('AT(0.03,-0.02), AT(1.03,0.98)'));
  });

  it.each([
    [
      line('SPAN(0.1,0.2), AT(0,0)'),
      ['macro SPAN', 'expand SPAN'],
      line('{{-0.07,0.18},1}, {{0.13,0.18},1}, AT(0.03,-0.02)'),
    ],
    ['RUNG(0.2)', ['source RUNG', 'expand RUNG'], expect.stringContaining('text = 0.2;')],
  ])('writes %s out only when asked, since no argument does just that', (draw, kinds, expanded) => {
    expect(kindsOf(open(draw).plan(move(SHIFT)))).toEqual(kinds);
    expect(drawOf(expectMoved(draw, SHIFT, 'expand'))).toEqual(expanded);
  });

  it('adds an offset after a macro that has no argument for it, and changes that the next time', () => {
    const draw = line('{SPOT,1}, {TIP(0.1)}');
    expect(kindsOf(open(draw).plan(move(SHIFT)))).toEqual(['here', 'source TIP SPOT']);
    const once = drawOf(expectMoved(draw, SHIFT));
    expect(once).toBe(line('{SPOT,1, {0.03, -0.02}, 1}, {TIP(0.1), {0.03, -0.02}, 1}'));
    expect(drawOf(expectMoved(once, SHIFT))).toBe(once.replaceAll('0.03, -0.02', '0.06, -0.04'));
    expectMoved(draw, rotation(30, [0.5, 0.5], 1));
    expect(kindsOf(open(line('SPAN(0.1,0.2), {SPOT,1}')).plan(move(SHIFT)))).not.toContain('here');
  });

  it('changes the nearest definition where a call has no argument for it', () => {
    expect(expectMoved(line('STAR(0.1)'), SHIFT, 'macro')).toContain(
      '{Pin,{0.03,-r - 0.02},1}, {Pin,{r*0.5 + 0.03,r - 0.02},1}',
    );
  });

  it('moves a file that is included twice once, and never writes its calls out', () => {
    const twice = '#define ROW A\n#include "row.hpp"\n#undef ROW\n#define ROW B\n#include "row.hpp"';
    const hud = open(twice, { '/mod/row.hpp': line('BOX(0.5,0.5,0.1)', 'ROW') });
    expect(kindsOf(hud.plan(move(rotation(10, [0, 0], 1), 'Draw/A')))).toEqual(['macro BOX']);
    hud.act(move(SHIFT, 'Draw'));
    expect(hud.editing.text('/mod/row.hpp')).toBe(line('BOX(0.53,0.48,0.1)', 'ROW'));
  });
});

describe('controls', () => {
  const dialog = (place) => `#define CELL_W (((safezoneW / safezoneH) min 1.2) / 40)
#define LEFT (safezoneX + 0.1)
#define CELLS(column,columns) x = 0.5 + (column - 16) * CELL_W; w = columns * CELL_W
class Base { type = 0; style = 0; text = ""; colorBackground[] = {1,1,1,1}; x = 0.1; y = 0.2; w = 0.3; h = 0.1; };
class Dialog { idd = 1; class Controls { class It: Base { ${place} }; }; };`;
  const open = (place) => editingOf(dialog(place), { set: {}, timeSeconds: 0 });

  it.each([
    [
      'x = 0.4 * safezoneW + safezoneX; w = "0.2*safezoneW";',
      /x = 0\.45 \* safezoneW \+ safezoneX; w = "0\.3\*safezoneW";/,
    ],
    [
      'x = safezoneX; w = safezoneW;',
      /x = safezoneX - 0\.15 \* safezoneW; w = safezoneW \+ 0\.5 \* safezoneW;/,
    ],
    ['CELLS(2,10);', /CELLS\([\d.-]+,15\);/],
    ['x = LEFT;', /x = LEFT - [\d.]+ \* safezoneW; w = 0\.45;/],
  ])('keeps the expressions of %s', (place, after) => {
    const screen = open(place);
    const path = screen.subject().display.elements()[0].path;
    const matrix = scaling([1.5, 1], [0.3, 0]);
    const wanted = screen.coordinates(path).map((point) => transformed(point, matrix));
    expect(screen.act(move(matrix, path))).toMatch(after);
    expect(wanted).toHaveLength(4);
    expect(worstMiss(wanted, screen.coordinates(path))).toBeLessThan(1e-3);
  });
});
