import { frameToJson } from '@boresight/graphics';
import { describe, expect, it } from 'vitest';
import { editingOf, worstMiss } from '../../test/editing.ts';
import { circlePoints, rectanglePoints } from './geometry/index.ts';
import { facesOf, fieldsOf } from './index.ts';

const HEAD = `#define GREEN {0,1,0,1}
#define THIN 2
#define SHOW(input,words) type = text; source = #input; text = words; sourceScale = 1
#define PAIR class A { type = line; }; class B {};
#define NAMED(n) class Rung##n { type = line; width = 1; }
class Bones {
  class Dial { type = rotational; source = user0; max = 1; maxAngle = 200; center[] = {0.5, 0.5}; aspectRatio = 1.3; };
};
class Draw {
`;
const open = (draw) => editingOf(`${HEAD}${draw}\n};`, { set: { user0: 0.3 }, timeSeconds: 0 });
const acted = (draw, action, kind?) => open(draw).act(action, kind).split('class Draw {\n')[1].slice(0, -3);
const set = (name, value?, path = 'Draw/A') => ({ kind: 'set', paths: [path], name, value }) as const;
const on = (kind, ...names) => ({ kind, paths: names.map((name) => `Draw/${name}`) });

describe('setting a property', () => {
  it.each([
    [
      '  class A {\n    type = line; // a\n  };',
      set('width', 3),
      '  class A {\n    type = line; // a\n    width = 3;\n  };',
    ],
    [
      '  class A {\n    class B {};\n  };',
      set('alpha', 0.5),
      '  class A {\n    alpha = 0.5;\n    class B {};\n  };',
    ],
    ['class A { type = line; width = THIN; };', set('width', 3), 'class A { type = line; width = 3; };'],
    ['class A { type = line; width = 2; };', set('width'), 'class A { type = line; };'],
    [
      'class A { color[] = {THIN, 0,0, 1}; };',
      set('color', [2, 0.5, 0, 1]),
      'class A { color[] = {THIN, 0.5,0, 1}; };',
    ],
    ['class A { color[] = GREEN; };', set('color', [1, 0, 0, 1]), 'class A { color[] = {1, 0, 0, 1}; };'],
    ['class A { SHOW(speed,"a"); };', set('source', 'altitudeAGL'), 'class A { SHOW(altitudeAGL,"a"); };'],
    ['class A { SHOW(static,"a"); };', set('text', 'say "hi"'), 'class A { SHOW(static,"say ""hi"""); };'],
    [
      'class A { type = line; };',
      set('alpha', 0.5),
      '  class AGroup { alpha = 0.5; class A { type = line; }; };',
    ],
    [
      'class G { class A { type = line; }; };',
      set('alpha', 0.5, 'Draw/G/A'),
      'class G { alpha = 0.5; class A { type = line; }; };',
    ],
  ])('in %j', (before, action, after) => {
    expect(acted(before, action).replace(/\s+/g, ' ').trim()).toBe(after.replace(/\s+/g, ' ').trim());
    if (before.includes('\n')) expect(acted(before, action)).toBe(after);
  });

  it('offers the definition, the parent, or the call written out', () => {
    expect(open('class A { color[] = GREEN; };').act(set('color', [1, 1, 0, 1]), 'source')).toContain(
      '#define GREEN {1,1,0,1}',
    );
    expect(acted('class B { alpha = 1; }; class A: B {};', set('alpha', 0.5), 'source')).toBe(
      'class B { alpha = 0.5; }; class A: B {};',
    );
    expect(acted('class A { SHOW(static,"a"); };', set('text', 'a, b'), 'expand')).toBe(
      'class A { type = text; source = "static"; text = "a, b"; sourceScale = 1; };',
    );
    expect(acted('NAMED(1);', set('lineType', 2, 'Draw/Rung1'), 'expand')).toBe(
      'class Rung1 { lineType = 2; type = line; width = 1; };',
    );
  });

  it('writes out a call that writes two classes, to wrap or delete one', () => {
    expect(acted('PAIR', set('alpha', 0.5), 'expand')).toBe(
      'class AGroup { alpha = 0.5; class A { type = line; }; }; class B {};',
    );
    expect(acted('PAIR', on('delete', 'A'), 'expand').trim()).toBe('class B {};');
  });

  it('colours a leaf that another inherits from, and leaves the heir as it was', () => {
    const leaf = 'class A {\n  type = line; // a\n  points[] = {{{0,0},1}, {{1,1},1}};\n};';
    const hud = open(`${leaf.replace(/^/gm, '  ')}\n  class B: A { width = 2; };`);
    const drawn = () => frameToJson([hud.subject().display.draw(hud.subject().situation)]).displays[0].items;
    const [a, b] = drawn();
    expect(hud.act(set('color', [1, 0, 0, 1]))).toContain(
      `};\n${leaf}\nclass Draw {\n  class AGroup {\n    color[] = {1, 0, 0, 1};\n    class A: A {};\n  };\n  class B: A {`,
    );
    expect(drawn()).toEqual([{ ...a, element: 'Draw/AGroup/A', color: [1, 0, 0, 1] }, b]);
    expect([...hud.editing.project.workspace.diagnostics, ...hud.subject().display.diagnostics()]).toEqual(
      [],
    );
  });

  it.each([
    ['class Z { type = line; }; class A: Z {}; class B: A {};', 'Draw/A', 'its own parent'],
    ['#undef THIN\nclass A { type = line; }; class B: A {};', 'Draw/A', 'a directive'],
    ['class A {}; class G { class A { type = line; }; class B: A {}; };', 'Draw/G/A', 'its name is taken'],
    [
      'class G { class A { type = line; }; class C {}; }; class H: G { class A: A {}; };',
      'Draw/G/A',
      'outside G',
    ],
  ])('cannot do that in %j', (draw, path, reason) =>
    expect(() => open(draw).plan(set('alpha', 0.5, path))).toThrow(reason),
  );

  it('lists what applies, with units, choices and origins', () => {
    const fields = (draw) =>
      new Map(fieldsOf(open(draw).subject(), 'Draw/A').map((field) => [field.name, field]));
    const line = fields('color[] = {1,0,0,1}; class A { type = line; width = THIN; };');
    expect(line.get('width')).toMatchObject({ value: 2, unit: '‰ of the height', from: 'THIN', isOwn: true });
    expect(line.get('lineType').choices).toHaveLength(4);
    expect(line.get('color')).toMatchObject({ value: undefined, fallback: [1, 0, 0, 1] });
    const sources = fields('class A { SHOW(speed,"a"); };').get('source').choices;
    expect(sources.filter(({ value }) => value === 'weapon')).toHaveLength(1);
    const [words, speed] = ['static', 'speed'].map((source) => [
      ...fields(`class A { SHOW(${source},"a"); };`).keys(),
    ]);
    expect(words.filter((name) => !speed.includes(name))).toEqual(['text']);
    expect(speed).toEqual(expect.arrayContaining(['font', 'sourcePrecision', 'condition', 'clipTL']));
  });
});

describe('arranging', () => {
  const [A, B, C] = ['  // a\n  class A {}; // end\n', '  class B {};\n', '  NAMED(1);\n'];
  const ALL = `${A}${B}${C}  alpha = 1;`;
  const reorder = (name, to) => ({ kind: 'reorder', path: `Draw/${name}`, to });

  it.each([
    [on('delete', 'A', 'Rung1'), B],
    [on('duplicate', 'A'), `${A}  class A2 {};\n${B}${C}`],
    [on('duplicate', 'Rung1'), `${A}${B}${C}  class Rung2 {\n    NAMED(1);\n  };\n`],
    [
      on('group', 'Rung1', 'A'),
      `${B}  class Group {\n    // a\n    class A {}; // end\n    NAMED(1);\n  };\n`,
    ],
    [reorder('A', 'front'), B + C + A],
    [reorder('A', 'forward'), B + A + C],
    [reorder('Rung1', 'back'), C + A + B],
    [{ kind: 'rename', path: 'Draw/B', name: 'Box' }, `${A}  class Box {};\n${C}`],
  ])('%j', (action, after) => expect(acted(ALL, action)).toBe(`${after}  alpha = 1;`));

  it('gives a copy its own bones', () => {
    const needle = (name, bone) =>
      `class ${name} { type = line; points[] = {{"${bone}",1}, {${bone},{0,1},1}}; };`;
    const text = open(needle('A', 'Dial')).act(on('duplicate', 'A'));
    expect(text).toContain(needle('A2', 'Dial2'));
    expect(text).toContain('\n  class Dial2 { type = rotational;');
  });

  it('takes a leaf and the group that colours it as one', () => {
    const wrapped = 'class AGroup { alpha = 1; class A { type = line; }; };';
    expect(acted(`${wrapped} class B {};`, reorder('AGroup/A', 'front'))).toBe(`class B {}; ${wrapped}`);
    expect(acted(`${wrapped} class B {};`, on('delete', 'AGroup/A'))).toBe('class B {};');
  });

  it.each([
    ['class A {}; class B: A {};', on('delete', 'A'), 'B inherits from A'],
    ['class A {}; class B: A {};', reorder('B', 'back'), 'must come after it'],
    ['class A {};\n#undef THIN\nclass B {};', on('group', 'A', 'B'), 'stands in the way'],
    ['class A {}; class B {};', { kind: 'rename', path: 'Draw/B', name: 'a' }, 'already has'],
    [
      'class A { type = line; points[] = {{Dial,1}}; };',
      { kind: 'delete', paths: ['Bones/Dial'] },
      'A hangs on',
    ],
  ])('refuses in %j', (draw, action, reason) => expect(() => open(draw).plan(action)).toThrow(reason));
});

describe('drawing', () => {
  it.each([undefined, 'Dial'])('puts a shape where it was drawn, on the bone %s', (bone) => {
    const hud = open('class G { class Line { type = line; }; };');
    const points = circlePoints([0.3, 0.4], 0.1, 1.3);
    const action = {
      kind: 'draw',
      shape: { kind: 'line', name: 'Line', points },
      into: 'Draw/G/Line',
      bone,
    } as const;
    expect(hud.plan(action).selection).toEqual(['Draw/G/Line2']);
    hud.act(action);
    expect(worstMiss(points, hud.coordinates('Draw/G/Line2'))).toBeLessThan(2e-4);
  });

  it.each(['fixed', 'linear', 'rotational', 'vector'])('adds a %s bone that has no fault', (type) => {
    const hud = open('');
    hud.act({ kind: 'add-bone', type });
    expect(Object.values(hud.subject().display.scene.bones).at(-1).type).toBe(type);
    expect(hud.subject().display.diagnostics()).toEqual([]);
  });

  it('fills outlines with holes by convex faces', () => {
    const areaOf = (face) =>
      face.reduce((sum, [x, y], at) => sum + (face.at(at - 1)[0] * y - face.at(at - 1)[1] * x) / 2, 0);
    const outlines = [rectanglePoints([0, 0, 4, 4]), rectanglePoints([1, 1, 2, 2])];
    const filled = (rule) => facesOf(outlines, rule).reduce((sum, face) => sum + areaOf(face), 0);
    expect([filled('evenodd'), filled('nonzero')]).toEqual([15, 16]);
    expect(facesOf([outlines[0]], 'nonzero').map(({ length }) => length)).toEqual([4]);
  });
});
