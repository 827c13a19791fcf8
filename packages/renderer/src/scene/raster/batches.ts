import {
  type Assets,
  cornersOf,
  type Haze,
  lengthOf,
  minus,
  ORIGIN,
  type Picture,
  type PictureTexture,
  type PlacedMesh,
  type Point3,
  type SceneScreen,
  seenFrom,
} from '@boresight/graphics';
import { DECAL_DEPTH_SCALE, SCREEN_DEPTH_SCALE, SOLID_ALPHA } from '../conventions.ts';
import { sphereAround } from '../mesh-bounds.ts';
import { paintOf } from '../paint.ts';
import type { Batch } from './fill.ts';
import { Sampler } from './sampler.ts';
import { Shader } from './shader.ts';
import { projectMesh, type Viewing } from './triangles.ts';

/** The cockpit or the outside. */
export interface Layer extends Viewing {
  readonly haze: Haze | undefined;
  readonly nearnessScale: number;
}

/** Less leaves a sample as it was. */
const FAINTEST_ALPHA = 1 / 512;
const ON_TOP = 2 ** 20;

/** Each in the order in which to draw it. */
export function meshBatches(
  meshes: readonly PlacedMesh[],
  layer: Layer,
  assets: Assets,
): { solid: Batch[]; clear: Batch[] } {
  const samplers = new Map<PictureTexture, Sampler>();
  const seen = meshes.flatMap(({ mesh, offset = ORIGIN }) => {
    const eye = { ...layer.eye, position: minus(layer.eye.position, offset) };
    const { centre, radius } = sphereAround(mesh);
    if (!mayShow(seenFrom(eye, centre), radius, layer)) return [];
    const triangles = projectMesh(mesh, { ...layer, eye });
    if (triangles.length === 0) return [];
    const paint = paintOf(mesh.material, assets);
    const { texture } = paint;
    if (texture && !samplers.has(texture)) samplers.set(texture, Sampler.ofTexture(texture));
    const sampler = texture && samplers.get(texture);
    const isDecal = mesh.material.blend === 'decal';
    const batch = (isBlended: boolean, leastAlpha: number): Batch => ({
      triangles,
      shader: new Shader(paint.color, sampler, layer.haze, layer.lens, leastAlpha),
      nearnessScale: layer.nearnessScale / (isDecal ? DECAL_DEPTH_SCALE : 1),
      isBlended,
    });
    return { ...paint, batch, isDecal, distance: lengthOf(minus(centre, eye.position)) };
  });

  // What is near goes first, so that what it hides is never shaded.
  const nearestFirst = seen.toSorted((a, b) => a.distance - b.distance);
  const glass = nearestFirst.filter(({ hasClear, isDecal }) => hasClear && !isDecal).reverse();
  return {
    solid: nearestFirst
      .filter(({ hasSolid }) => hasSolid)
      .map(({ batch, hasClear }) => batch(false, hasClear ? SOLID_ALPHA : 0)),
    clear: [...seen.filter(({ isDecal }) => isDecal), ...glass].map(({ batch }) =>
      batch(true, FAINTEST_ALPHA),
    ),
  };
}

export function screenBatch({ quad, isOnTop }: SceneScreen, picture: Picture, viewing: Viewing): Batch {
  const material = { color: [1, 1, 1, 1], isUnlit: true, isTwoSided: true } as const;
  const mesh = {
    positions: Float32Array.from(cornersOf(quad).flat()),
    indices: Uint32Array.of(0, 1, 2, 0, 2, 3),
    uvs: Float32Array.of(0, 0, 0, 1, 1, 1, 1, 0),
    material,
  };
  return {
    triangles: projectMesh(mesh, viewing),
    shader: new Shader(material.color, Sampler.ofScreen(picture), undefined, viewing.lens, FAINTEST_ALPHA),
    nearnessScale: isOnTop ? ON_TOP : 1 / SCREEN_DEPTH_SCALE,
    isBlended: true,
  };
}

/** Whether a sphere in the eye's frame reaches within all four sides of the view. */
function mayShow([right, up, forward]: Point3, radius: number, { lens, width, height }: Viewing): boolean {
  const isWithin = (offset: number, pixels: number): boolean => {
    const tangent = pixels / lens.focalLength;
    return offset - tangent * forward <= radius * Math.sqrt(1 + tangent * tangent);
  };
  return (
    isWithin(-right, lens.x) &&
    isWithin(right, width - lens.x) &&
    isWithin(up, lens.y) &&
    isWithin(-up, height - lens.y)
  );
}
