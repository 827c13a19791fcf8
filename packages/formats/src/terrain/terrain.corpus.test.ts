import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { testData } from '../../../../testing/test-data.ts';
import { readTerrain } from './read-terrain.ts';

const read = (name: string) => readTerrain(readFileSync(testData('world/terrain', name)));
const utes = read('utes.wrp');

test('Utes has the heights and objects that another reader found', () => {
  expect(utes).toMatchObject({ format: '8WVR', columns: 512, rows: 512, cellSize: 10, guesses: [] });
  expect([utes.minHeight, utes.maxHeight]).toEqual([-103.2, 80.4].map((metres) => expect.closeTo(metres, 3)));
  for (const [east, north, metres] of [
    [0, 0, -99.9],
    [1, 0, -99],
    [0, 1, -99.9],
    [300, 400, 41.6],
    [400, 300, 19],
    [278, 382, 80.4],
  ] as const)
    expect(utes.heights[north * 512 + east]).toBeCloseTo(metres, 3);

  const { count, models, modelIndices, transforms } = utes.objects;
  expect([count, models.length]).toEqual([14_891, 128]);
  expect(models[modelIndices[0]!]).toBe('dz\\structures\\roads\\parts\\mud_10 75.p3d');
  expect([...transforms.subarray(9, 12)]).toEqual(
    [2964.281, 39, 4507.674].map((metres) => expect.closeTo(metres, 2)),
  );
});

test('its ASC is the same grid', () => {
  const asc = read('terrain.asc');
  expect(asc).toMatchObject({ format: 'ASC', columns: 512, rows: 512, cellSize: 10 });
  expect(asc.heights.findIndex((metres, at) => Math.abs(metres - utes.heights[at]!) > 1e-3)).toBe(-1);
});

test('the XYZ that GDAL wrote is a part of it', () => {
  const part = read('utes-part.xyz');
  expect(part).toMatchObject({ format: 'XYZ', columns: 64, rows: 48, cellSize: 10, minHeight: -12.5 });
  const inWhole = (at: number) => utes.heights[(368 + Math.floor(at / 64)) * 512 + 256 + (at % 64)]!;
  expect(part.heights.findIndex((metres, at) => Math.abs(metres - inWhole(at)) > 1e-3)).toBe(-1);
});
