import { describe, expect, it } from 'vitest';
import { frameOf, line } from '../../../test/displays.ts';

/** Where a chain ends, or nothing if its point is not drawn. */
const place = (bones: string, chain: string, set = {}, time = 0) =>
  frameOf({ bones, draw: line('L', `{{0,0},1},{${chain}}`) }, set, time)[0]?.paths[0]?.[1];

describe('chains', () => {
  const bones = `class A { type = fixed; pos[] = {0.2,0.1}; };
    class Box { type = limit; limits[] = {0,0,0.5,0.25}; };`;
  it.each([
    ['A,{0.1,0.1},2', [0.6, 0.4]],
    ['{0.4,0.4},1,A,-0.5', [0.3, 0.35]],
    ['{0.9,0.9},1,Box,1', [0.5, 0.25]],
    ['{0.9,0.75},1,Box,0.5', [0.7, 0.5]],
    ['{0.3,0.3},1,Box,{0.9,0.1},1', [0.8, 0.4]],
    ['A,{Box,0.9,0.9},1', [0.7, 0.35]],
    ['constructor,1', undefined],
  ])('%s', (chain, expected) => expect(place(bones, chain)).toEqual(expected));
});

describe('linear', () => {
  const bone = (more: string) =>
    `class B { type = linear; source = user; sourceIndex = 2; maxPos[] = {0.1,0.9}; minPos[] = {0.5,0.1}; ${more} };`;
  it.each([
    ['min = 10; max = 50;', 20, [0.2, 0.7]],
    ['min = 10; max = 50;', -7, [0.1, 0.9]],
    ['min = 50; max = 10;', 20, [0.4, 0.3]],
    ['min = 5; max = 5;', 6, [0.5, 0.1]],
    ['min = 0; max = 8; sourceScale = 3; sourceOffset = 1; sourceModulo = 8;', 7, [0.4, 0.3]],
  ])('%s at %d', (more, user2, expected) => expect(place(bone(more), 'B,1', { user2 })).toEqual(expected));
});

describe('rotational', () => {
  const bone = `class B { type = rotational; source = user; sourceIndex = 0; min = 0; max = 1;
    minAngle = -30; maxAngle = 210; center[] = {0.4,0.6}; aspectRatio = 2; };`;
  it.each([
    [0.125, [0.5, 0.2]],
    [0.25, [0.5866, 0.3536]],
    [0.875, [0.3, 1]],
  ])('at %d', (user0, expected) => expect(place(bone, 'B,{0.1,0.2},1', { user0 })).toEqual(expected));
});

describe('vector', () => {
  const bone = `class B { type = vector; source = target; pos0[] = {0.4,0.3}; pos10[] = {0.5,0.5}; };
    class Edge { type = limit; limits[] = {0,0,1,1}; };`;
  it.each([
    ['-20,0', [0.1936, 0.3]],
    ['0,-10', [0.4, 0.5]],
    ['-150,0', [0, 0.3]],
    ['120,0', [1, 0.3]],
    ['none', undefined],
  ])('towards %s', (target, expected) => expect(place(bone, 'B,1,Edge,1', { target })).toEqual(expected));

  it('takes pos0 as an offset and pos10 as a scale when spherical', () => {
    const box = `class B { type = vector; source = turret; projection = 0;
      pos0[] = {0,-3}; pos10[] = {0.01,-0.02}; };`;
    expect(place(box, 'B,{0.5,0.8},1', { turret: '120,-30' })).toEqual([0.62, 0.8]);
    expect(place(box, 'B,{0.5,0.8},1', { turret: '0,10' })).toEqual([0.5, 0.72]);
  });

  it('reaches pos3 at three degrees on an ILS bone', () => {
    const ils = 'class B { type = ils; pos0[] = {0.5,0.4}; pos3[] = {0.7,0.6}; };';
    expect(place(ils, 'B,1', { ils: 1, ilsDirection: '0,3' })).toEqual([0.5, 0.2]);
  });
});

describe('horizon', () => {
  const rung = (type: string, pos10 = '0.6,0.7') =>
    `class B { type = ${type}; angle = -5; pos0[] = {0.5,0.5}; pos10[] = {${pos10}}; };`;
  const shrunk = (...offset) => offset.map((part) => expect.closeTo(0.5 + part / Math.SQRT2, 3));
  it.each([
    [{ pitch: -15, roll: 0 }, shrunk(0.05, -0.2)],
    [{ pitch: 25, roll: 0 }, shrunk(0.05, 0.6)],
    [{ pitch: 5, roll: 90 }, shrunk(0.1, -0.1)],
    [{ pitch: 5, roll: 180 }, shrunk(-0.05, -0.2)],
    [{ pitch: 86, roll: 0 }, shrunk(0.05, 1.82)],
  ])('at %o', (set, expected) => expect(place(rung('horizon'), 'B,{0.05,0},1', set)).toEqual(expected));

  it.each([
    [10, 0.429],
    [30, 0.288],
  ])('puts the rung at %d° where the game does', (angle, y) => {
    const bone = `class B { type = horizon; angle = ${angle}; pos0[] = {0.5,0.5}; pos10[] = {0.6,0.6}; };`;
    expect(place(bone, 'B,{-0.05,0},1', { pitch: 0, roll: 0 })).toEqual(
      [0.465, y].map((seen) => expect.closeTo(seen, 3)),
    );
  });

  it('stays finite without a span', () => {
    expect(place(rung('horizon', '0.5,0.7'), 'B,{0.05,0},1', { pitch: 5, roll: 0 })).toEqual(
      shrunk(0.05, 0.2),
    );
  });

  it('follows the head only as horizonToView', () => {
    const at = (type: string) =>
      frameOf(
        { display: 'helmetMountedDisplay = 1;', bones: rung(type), draw: line('L', '{B,1},{B,1}') },
        { pitch: -5, roll: 0, headPitch: 10 },
      )[0]?.paths[0]?.[0];
    expect([at('horizon'), at('horizonToView')]).toEqual([[0.5, 0.5], shrunk(0, 0.2)]);
  });
});

it('shortens only what is longer than a normalizedOrSmaller bone allows', () => {
  const bone = 'class B { type = normalizedOrSmaller; limit = 0.25; aspectRatio = 2; };';
  expect(place(bone, '{0.3,0.8},1,B,1')).toEqual([0.15, 0.4]);
  expect(place(bone, '{0.1,0.4},1,B,1')).toEqual([0.1, 0.4]);
});
