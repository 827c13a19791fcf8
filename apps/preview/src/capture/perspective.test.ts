import { expect, it } from 'vitest';
import { perspectiveBetween } from './perspective.ts';
import { warp } from './warp.ts';

const points = (text) => text.split(' ').map((pair) => ({ x: +pair.split(',')[0], y: +pair.split(',')[1] }));
const near = ({ x, y }) => ({ x: expect.closeTo(x, 9), y: expect.closeTo(y, 9) });
const SQUARE = points('0,0 1,0 1,1 0,1');

it.each([
  ['the corners', SQUARE],
  ['any four points, in any order', points('0.2,0.1 0.7,0.9 0.9,0.3 0.6,0.45')],
])('finds how a camera sees a tilted screen from %s', (_, pins) => {
  const camera = ({ x, y }) => {
    const depth = 2 + 0.7 * x - 0.4 * y;
    return { x: 0.5 + (x - 0.2 * y - 0.4) / depth, y: 0.5 + (0.1 * x + y - 0.5) / depth };
  };
  const found = perspectiveBetween(pins, pins.map(camera));
  for (const point of [...SQUARE, ...points('0.5,0.5 0.13,0.77')])
    expect(found(point.x, point.y)).toEqual(near(camera(point)));
});

it.each([
  ['cross', '0,0 1,0 0,1 1,1'],
  ['fold inwards', '0,0 1,0 0.2,0.2 0,1'],
  ['are in a line', '0,0 0.5,0.5 1,1 0,1'],
  ['meet', '0,0 0,0 1,1 0,1'],
])('finds none for pins that %s', (_, pins) => {
  expect(perspectiveBetween(SQUARE, points(pins))).toBeUndefined();
  expect(perspectiveBetween(points(pins), SQUARE)).toBeUndefined();
});

it('gives no image of what lies beyond the horizon', () => {
  const ontoRoad = perspectiveBetween(points('0.4,0.5 0.6,0.5 1,1 0,1'), SQUARE);
  expect([ontoRoad(0.5, 0.5), ontoRoad(0.5, 0.3)]).toEqual([near({ x: 0.5, y: 0 }), undefined]);
});

it('blends between pixels, and leaves clear what the source does not cover', () => {
  const source = { width: 2, height: 1, data: Uint8ClampedArray.of(0, 0, 0, 255, 200, 0, 0, 255) };
  const target = { width: 5, height: 1, data: new Uint8ClampedArray(20) };
  warp(source, target, perspectiveBetween(points('0,0 0.8,0 0.8,1 0,1'), SQUARE));
  const channel = (offset) => [...target.data].filter((_, index) => index % 4 === offset);
  expect(channel(0)).toEqual([0, 50, 150, 200, 0]);
  expect(channel(3)).toEqual([255, 255, 255, 255, 0]);
});
