import { printExpression } from '@boresight/config';
import { configFromText } from '@boresight/config/testing';
import { describe, expect, it } from 'vitest';
import { codesOf, elementOf, parse, TEXT } from '../test/parsing.ts';
import { bonesUsedBy, parseDisplay, parseDrawing, readGlass, sourcesReadBy, walkElements } from './index.ts';

const pathsOf = ({ scene }) => walkElements(scene.draw).map(({ path }) => path);

describe('displays', () => {
  it('reads a fixed glass, with borders in the order of a box', () => {
    const root = configFromText(`topLeft = HUD LH; topRight = "b"; bottomLeft = "c";
      borderLeft = 0.1; borderRight = 0.2; borderTop = 0.3; borderBottom = "0.8 / 2";`);
    const borders = [0.1, 0.3, 0.2, 0.4];
    expect(readGlass(root)).toEqual({
      kind: 'fixed',
      topLeft: 'HUD LH',
      topRight: 'b',
      bottomLeft: 'c',
      borders,
    });
  });

  it('reads a helmet', () => {
    const { scene } = parse({
      display: 'helmetMountedDisplay = true; helmetRight[] = {0.1,0,0}; turret[] = {0,1};',
    });
    expect(scene).toMatchObject({ glass: { kind: 'helmet', right: [0.1, 0, 0] }, turret: [0, 1] });
  });

  it('takes an empty turret path for the default', () => {
    expect(parse({ display: 'turret[] = {};' }).scene.turret).toEqual([-2]);
  });

  it.each([
    ['font = A; fontHelicopterHUD = B;', 'A'],
    ['fontHelicopterHUD = B;', 'B'],
    ['font = "";', 'RobotoCondensed'],
  ])('with %s, texts and icons are in %s', (display, font) => {
    expect(elementOf(TEXT, { display }).font).toBe(font);
    expect(elementOf('type = pylonIcon;', { display }).font).toBe(font);
  });

  it('leads from a path back to its class', () => {
    const { classAt } = parse({ bones: 'class B { type = fixed; };', draw: 'class G { class L {}; };' });
    const paths = ['', 'Bones/B', 'Draw/G/L', 'Draw/X/L'].map((path) => classAt(path)?.path);
    expect(paths).toEqual(['HUD', 'HUD/Bones/B', 'HUD/Draw/G/L', undefined]);
  });

  it('reads an icon in the font that it is given', () => {
    const icon = configFromText(`class Bones {}; class Draw { class T { ${TEXT} source = pylonAmmo; }; };`);
    const { drawing, faults } = parseDrawing(icon, 'LCD14');
    expect([drawing.draw.children[0].font, faults]).toEqual(['LCD14', []]);
  });
});

describe('inheritance', () => {
  it('gives a group the properties of its parent, but not its children', () => {
    const parsed = parse({
      draw: 'class A { alpha = 0.5; class X {}; class Y {}; }; class B: A { class X; class Y: Y {}; };',
    });
    expect(pathsOf(parsed)).toEqual(['Draw', 'Draw/A', 'Draw/A/X', 'Draw/A/Y', 'Draw/B', 'Draw/B/Y']);
    expect(parsed.scene.draw.children[1].alpha).toEqual({ kind: 'constant', value: 0.5 });
  });

  it('finds bones and Draw through parents', () => {
    const root = configFromText(`
      class Base { class Bones { class A { type = fixed; }; class B { type = fixed; }; }; class Draw { class G {}; }; };
      class HUD: Base { class Bones: Bones { class b: B { pos[] = {1,2}; }; }; };`);
    const parsed = parseDisplay(root.child('HUD'));
    expect(parsed.scene.bones).toMatchObject({ a: { path: 'Bones/A' }, b: { path: 'Bones/b', pos: [1, 2] } });
    expect(pathsOf(parsed)).toEqual(['Draw', 'Draw/G']);
  });

  it('passes width down through groups', () => {
    const { scene } = parse({
      draw: 'width = 3; class G { class A { type = line; }; class B { type = line; width = 5; }; };',
    });
    expect(scene.draw.children[0].children.map(({ width }) => width)).toEqual([3, 5]);
  });

  it('lets sensors inherit symbols, and radar symbols their Draw', () => {
    const parsed = parse({
      draw: `class S { type = sensor; class Target { class L {}; }; }; class T: S {};
        class R { type = radar; class points { class Draw { type = line; }; }; class pointsHeli: points {}; };`,
    });
    const [, sensor, radar] = parsed.scene.draw.children;
    expect(sensor.symbols.target.children[0].path).toBe('Draw/T/Target/L');
    expect(radar.symbols.pointsheli.children).toMatchObject([
      { type: 'line', path: 'Draw/R/pointsHeli/Draw' },
    ]);
    expect(pathsOf(parsed)).toContain('Draw/R/pointsHeli/Draw');
  });
});

describe('points', () => {
  it.each([
    ['{1,2},3', [{ offset: [1, 2], weight: 3 }]],
    ['"Nose",-1', [{ bone: 'nose', weight: -1 }]],
    ['10km,{"1/4", 2 * 3},"1"', [{ bone: '10km', offset: [0.25, 6], weight: 1 }]],
    ['A,{B,1,2},1', [{ bone: 'a', offsetBone: 'b', offset: [1, 2], weight: 1 }]],
    [
      '{0,1},1,A,1,B,{1,0},0.5',
      [
        { offset: [0, 1], weight: 1 },
        { bone: 'a', weight: 1 },
        { bone: 'b', offset: [1, 0], weight: 0.5 },
      ],
    ],
    ['', []],
  ])('reads {%s}', (chain, steps) => {
    expect(elementOf(`type = line; points[] = {{${chain}}};`).points).toEqual([steps]);
  });

  it('lists the bones in them', () => {
    expect(bonesUsedBy(elementOf('type = polygon; points[] = {{{A,1},{a,1},{B,{C,0,0},1}}};'))).toEqual([
      'a',
      'b',
      'c',
    ]);
    expect(bonesUsedBy(elementOf(`${TEXT} down[] = {D,1};`))).toEqual(['d']);
  });

  it('takes any name for a bone', () => {
    const parsed = parse({
      bones: 'class __proto__ { type = fixed; };',
      draw: 'class L { type = line; points[] = {{__proto__,1},{constructor,1}}; };',
    });
    expect(Object.keys(parsed.scene.bones)).toEqual(['__proto__']);
    expect(codesOf(parsed)).toEqual(['unknown-bone']);
  });
});

describe('sources', () => {
  it.each([
    ['source = User; sourceIndex = "1 + 2";', [{ name: 'user', index: 3 }]],
    ['source = pylonAmmo3; sourceIndex = 1;', [{ name: 'pylonammo', index: 3 }]],
    ['source = weapon; sourceIndex = 0;', [{ name: 'weapon', index: 0 }]],
    ['source = weapon; sourceIndex = -1;', [{ name: 'weapon' }]],
    ['source = speed; sourceIndex = 4;', [{ name: 'speed' }]],
    ['source = "[y]turretWorld";', [{ name: 'turretworld', component: 'y' }]],
    ['source = static;', []],
  ])('a text with %s reads %j', (more, sources) => {
    expect(sourcesReadBy(elementOf(`${TEXT} ${more}`))).toEqual(sources);
  });

  it("lists a group's own, each once", () => {
    const group = elementOf(
      'condition = "on * user1"; color[] = {user1, nvg, 0}; class G { alpha = mgun; };',
    );
    expect(sourcesReadBy(group)).toEqual([{ name: 'on' }, { name: 'user', index: 1 }, { name: 'nvg' }]);
    expect(group.color.map(printExpression)).toEqual(['user1', 'nvg', '0', '1']);
  });

  it('takes a turret bone for a vector bone', () => {
    const { b } = parse({ bones: 'class B { type = TurretToView; projection = 0; };' }).scene.bones;
    expect(b).toMatchObject({ type: 'vector', source: { name: 'turrettoview' }, isSpherical: true });
  });
});
