import { expect, test } from 'vitest';
import { writeMlod } from '../test/index.ts';
import { readMemoryPoints } from './mlod.ts';

test.each(['P3DM', 'SP3X'] as const)('reads only the memory LOD of a %s model', (layout) => {
  const points = readMemoryPoints(writeMlod({ 'HUD LH': [1, 2, 3], Eye: [0, -0.5, 4] }, layout));
  expect(Object.fromEntries(points)).toEqual({ 'hud lh': [1, 2, 3], eye: [0, -0.5, 4] });
});

test('says that a binarised model is one', () => {
  expect(() => readMemoryPoints(new TextEncoder().encode('ODOL'))).toThrow(/binarised model/);
});
