import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { testData } from '../../../../testing/test-data.ts';
import { readLods, readMemoryPoints } from '../index.ts';

const near = (...parts: number[]) => parts.map((part) => expect.closeTo(part, 3));

test('reads the LODs of the Su-47', () => {
  const lods = [...readLods(readFileSync(testData('corpus/su-47/Su_47_Berkut.p3d')))];
  expect(lods.map(({ faceCount }) => faceCount)).toEqual([7675, 5788, 90, 47, 0, 0, 47]);
  const pilot = lods[1]!;
  const faces = pilot.faces();
  expect([pilot.resolution, pilot.points().length / 3, pilot.normals().length / 3]).toEqual([
    1100, 11601, 11604,
  ]);
  expect(faces.filter(({ corners }) => corners.length === 4)).toHaveLength(679);
  const { corners, texture } = faces[0]!;
  expect(corners.map(({ point }) => point)).toEqual([0, 1, 2]);
  expect([corners[0]!.u, corners[0]!.v]).toEqual(near(0.48864, 1.76111));
  expect(texture.toLowerCase()).toBe('su_47_berkut\\tex\\lcd\\gsh.png');
  const facesIn = (name: string) => pilot.selections.get(name)!.subarray(11601).filter(Boolean).length;
  expect([facesIn('hud_glass_default'), facesIn('seat')]).toEqual([30, 1718]);
});

test.each(['odol', 'mlod'])('reads the same memory points from a grenade as %s', (form) => {
  const points = readMemoryPoints(readFileSync(testData(`world/odol/AGM_M84.${form}.p3d`)));
  expect(points.get('explosionpos')).toEqual(near(0.0004, 0.0028, 0));
  expect(points.get('explosiondir')).toEqual(near(0.0004, 0.0638, 0));
});
