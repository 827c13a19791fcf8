import { expect, test } from 'vitest';
import { writeLods, writeMlod, writeOdol, writeRtm } from '../../test/index.ts';
import { readMemoryPoints } from './memory-points.ts';
import { readLods } from './mlod.ts';
import { readFirstPose } from './rtm.ts';

const POINTS = { 'HUD LH': [1, 2, 3], Eye: [0, -0.5, 4] } as const;
const READ = { 'hud lh': [1, 2, 3], eye: [0, -0.5, 4] };
// biome-ignore format: a point each
const SQUARE = [[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0]] as const;

test.each(['P3DM', 'SP3X'] as const)('reads only the memory LOD of a %s model', (layout) => {
  expect(Object.fromEntries(readMemoryPoints(writeMlod(POINTS, layout)))).toEqual(READ);
});

test.each(['P3DM', 'SP3X'] as const)('reads the faces of a %s model', (layout) => {
  const faces = [
    { corners: SQUARE.slice(1), texture: 'a.paa' },
    { corners: SQUARE, uvs: SQUARE.map(([x, y]) => [x, -41 * y] as const), selection: 'Glass' },
  ];
  const [lod] = readLods(writeLods([{ resolution: 1100, faces }], layout));
  const [triangle, quad] = lod!.faces();
  expect([lod!.resolution, triangle!.texture, triangle!.corners.length]).toEqual([1100, 'a.paa', 3]);
  expect(quad!.corners[2]).toEqual({ point: 5, normal: 1, u: 1, v: -41 });
  expect([...lod!.points().subarray(15, 18)]).toEqual([1, 1, 0]);
  expect([...lod!.selections.get('glass')!]).toEqual([0, 0, 0, 1, 1, 1, 1, 0, 1]);
});

test.each([48, 59, 68, 73, 75])('reads the memory points of a binarised model of version %i', (version) => {
  expect(Object.fromEntries(readMemoryPoints(writeOdol(POINTS, version)))).toEqual(READ);
});

test('gives no geometry of a binarised model', () => {
  expect(() => [...readLods(writeOdol(POINTS))]).toThrow('not a P3D model');
});

test('refuses an encrypted model, and an unknown version', () => {
  const encrypted = writeOdol(POINTS, 75);
  encrypted[8] = 1;
  expect(() => readMemoryPoints(encrypted)).toThrow('the model is encrypted');
  expect(() => readMemoryPoints(writeOdol(POINTS, 40))).toThrow('version 40; versions 48 to 75 are read');
});

test.each([false, true])('reads the first pose of an animation (with properties: %s)', (hasProperties) => {
  const pose = readFirstPose(writeRtm({ Pelvis: [0, 0, 0], Head: [0, -0.25, 0.5] }, hasProperties));
  expect(pose.get('head')).toEqual([1, 0, 0, 0, 1, 0, 0, 0, 1, 0, -0.25, 0.5]);
});
