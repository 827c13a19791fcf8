import { describe, expect, it } from 'vitest';
import { frameOf, gated, label, line, text, textsOf } from '../../../test/displays.ts';

describe('numbers', () => {
  it.each([
    ['sourceLength = 4;', -7, ['-007']],
    ['sourceLength = 2;', 12345, ['12345']],
    ['sourceLength = 5; sourcePrecision = 2;', 3.456, ['03.46']],
    ['sourcePrecision = 1;', -0.04, ['0.0']],
    ['sourcePrecision = -1;', 2.5, ['2.5']],
    ['sourcePrecision = -1; sourceScale = 0.1;', 30, ['3']],
    ['sourceOffset = -0.5;', 0, ['0']],
    ['sourceOffset = -0.5;', 6.9, ['6']],
    ['sourceScale = 2; max = 10;', 5, ['10']],
    ['sourceScale = 2; max = 10;', 5.1, []],
    ['min = 1;', 0.9, []],
  ])('%s shows %d as %j', (more, user1, expected) => {
    expect(textsOf({ draw: text('T', `source = user; sourceIndex = 1; ${more}`) }, { user1 })).toEqual(
      expected,
    );
  });
});

it('leaves out a whole face that loses a corner', () => {
  const draw = `class P { type = polygon; points[] = {
    {{{0,0},1},{{1,0},1},{{1,1},1},{Lost,1}}, {{{0,0},1},{{0.5,0},1},{{0,0.5},1}}}; };`;
  expect(frameOf({ draw })[0]?.paths.join(' ')).toBe('0,0,0.5,0,0,0.5');
});

describe('groups', () => {
  it('replaces colour and alpha separately', () => {
    const draw = `class A { color[] = {1,0,0,0.5}; alpha = 0; ${label('unseen')}
      class B { alpha = 0.5; ${label('b')} class C { color[] = {0,0,2}; ${label('c')} }; };
      class D { alpha = 128; ${label('d')} }; };`;
    expect(frameOf({ draw }).map(({ text, color }) => [text, ...color])).toEqual([
      ['b', 1, 0, 0, 0.5],
      ['c', 0, 0, 2, 0.5],
      ['d', 1, 0, 0, 1],
    ]);
  });

  it.each([
    ['', 'color[] = {1,1,1,0.2};', 0.2],
    ['', 'color[] = {1,1,1,0.2}; alpha = 1;', 1],
    ['alpha = 1;', 'color[] = {1,1,1,0};', 1],
    ['alpha = 0.6;', 'color[] = {1,1,1,0.2};', 0.6],
    ['color[] = {1,1,1,0.2};', 'alpha = 0.6;', 0.6],
    ['color[] = {1,1,1,0.2};', 'color[] = {1,1,1};', 1],
  ])('under "%s", "%s" gives an opacity of %d', (display, group, opacity) => {
    expect(frameOf({ display, draw: `class G { ${group} ${label('a')} };` })[0].color[3]).toBe(opacity);
  });

  it.each([
    [0.5, []],
    [0.5001, ['GLabel']],
  ])('with a condition of %d shows %j', (user1, expected) => {
    expect(textsOf({ draw: gated('G', 'user1') }, { user1 })).toEqual(expected);
  });

  it('counts an absent source as 0', () => {
    const draw = `class A { condition = "1 - targetDist"; ${label('a')} };`;
    expect(textsOf({ draw }, { target: 'none' })).toEqual(['a']);
  });

  it('blinks through a pattern of odd length', () => {
    const draw = `class A { blinkingPattern[] = {0.1}; blinkingStartsOn = 1; ${label('a')} };`;
    expect([0, 0.1, 0.2, 0.3, -0.05].map((time) => textsOf({ draw }, {}, time).length)).toEqual([
      1, 0, 1, 0, 0,
    ]);
  });
});

describe('scales', () => {
  const scale = (more: string) => ({
    draw: `class S { type = scale; horizontal = 1; top = 0.2; center = 0.5; bottom = 0.8; majorLineEach = 2;
      lineXleft = 0.1; lineYright = 0.15; lineXleftMajor = 0.1; lineYrightMajor = 0.2;
      pos[] = {0.2,0}; right[] = {0.25,0}; down[] = {0.2,0.05}; ${more} };`,
  });

  it('places ticks and labels, both ends included', () => {
    const parts = scale('source = vspeed; step = 5; stepSize = 0.3; numberEach = 2;');
    expect(
      frameOf(parts, { vspeed: -5 }).map(({ text, paths }) => `${text ?? 'ticks'} ${paths.join(' ')}`),
    ).toEqual([
      'ticks 0.2,0.1,0.2,0.2 0.5,0.1,0.5,0.15 0.8,0.1,0.8,0.2',
      '-10 0.2,0,0.25,0,0.2,0.05',
      '0 0.8,0,0.85,0,0.8,0.05',
    ]);
  });

  it.each([
    ['', ['32', '33', '35', '0', '2', '3', '5']],
    ['NeverEatSeaWeed = 1;', ['32', '33', '35', 'N', '2', '3', '5']],
    ['NeverEatSeaWeed = 2;', ['NW', '33', '35', 'N', '2', '3', 'NE']],
  ])('wraps a heading in tens of degrees with %j', (more, expected) => {
    const parts = scale(
      `source = heading; sourceScale = 0.1; step = 1.5; stepSize = 0.1; numberEach = 1; ${more}`,
    );
    expect(textsOf(parts, { heading: 0 })).toEqual(expected);
  });

  it('has no labels with numberEach = 0', () => {
    const items = frameOf(scale('source = speed; step = 5; stepSize = 0.1; numberEach = 0;'));
    expect(items.map(({ kind }) => kind)).toEqual(['line']);
  });

  it.each(['step = 1; stepSize = 0.0001;', 'step = 1e-300; stepSize = 0.1;'])('refuses %s', (more) => {
    expect(frameOf(scale(`source = speed; ${more}`), { speed: 50 })).toEqual([]);
  });
});

describe('pylon icons', () => {
  const parts = {
    root: `class CfgMagazines { class Pod { count = 8; class mfdElements { class Icon {
      class Bones { class Tip { type = fixed; pos[] = {0,0.1}; }; };
      class Draw { ${line('Body', '{{0,0},1},{Tip,1}')}
        class Loaded { condition = pylonAmmo; ${text('Count', 'source = pylonAmmo;')} };
        class Itself { type = pylonIcon; pos[] = {{0,0},1}; pylon = 2; name = Icon; }; }; }; }; }; };`,
    bones: 'class Tip { type = fixed; pos[] = {0.4,0.5}; };',
    draw: 'class Two { type = pylonIcon; pos[] = {Tip,1}; pylon = 2; name = Icon; };',
  };

  it("draws the magazine's icon on its own bones, reading its own pylon", () => {
    const [body, count, ...rest] = frameOf(parts, { pylonAmmo1: 7, pylonAmmo2: 3 });
    expect([body?.element, body?.paths.join()]).toEqual(['Draw/Two/Pod/Draw/Body', '0.4,0.5,0.4,0.6']);
    expect([count?.text, count?.paths[0]?.[0]]).toEqual(['3', [0.7, 0.8]]);
    expect(rest).toEqual([]);
  });
});
