import { hasSignature } from '../byte-reader.ts';
import { readLods } from './mlod.ts';
import { readOdolMemory } from './odol.ts';

/** In metres, on the axes of the model's file. */
export type MemoryPoint = readonly [x: number, y: number, z: number];

/** A memory LOD: three numbers for each point, and the points of each selection by its name in lower case. */
export interface MemoryLod {
  readonly points: ArrayLike<number>;
  readonly selections: Iterable<readonly [name: string, members: readonly number[]]>;
}

const MEMORY_RESOLUTION = Math.fround(1e15);

export const isBinarisedModel = (bytes: Uint8Array): boolean => hasSignature(bytes, 'ODOL');

/** By lower-case name; a selection of several points gives their mean. Empty without a memory LOD. */
export function readMemoryPoints(bytes: Uint8Array): ReadonlyMap<string, MemoryPoint> {
  const lod = isBinarisedModel(bytes) ? readOdolMemory(bytes, MEMORY_RESOLUTION) : readMlodMemory(bytes);
  const named = new Map<string, MemoryPoint>();
  if (!lod) return named;
  for (const [name, members] of lod.selections) {
    const mean = (axis: number): number =>
      members.reduce((sum, point) => sum + lod.points[3 * point + axis]!, 0) / members.length;
    const point = [mean(0), mean(1), mean(2)] as const;
    if (point.every(Number.isFinite)) named.set(name, point);
  }
  return named;
}

function readMlodMemory(bytes: Uint8Array): MemoryLod | undefined {
  for (const lod of readLods(bytes)) {
    if (lod.resolution !== MEMORY_RESOLUTION) continue;
    const points = lod.points();
    const membersOf = (weights: Uint8Array): number[] =>
      [...weights.subarray(0, points.length / 3).keys()].filter((point) => weights[point] !== 0);
    return { points, selections: [...lod.selections].map(([name, weights]) => [name, membersOf(weights)]) };
  }
  return undefined;
}
