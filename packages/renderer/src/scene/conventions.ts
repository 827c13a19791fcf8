// What the two renderers of a scene must agree on, to draw the same picture.

import {
  type Camera,
  cornersOf,
  dot,
  type Lens,
  type Light,
  lengthOf,
  minus,
  type Point3,
  type Quad,
  seenFrom,
} from '@boresight/graphics';

/** In metres from the eye. */
export const NEAREST = 0.02;

/** What lies on a surface counts as this much nearer, and so wins against it: 7 mm for a screen at arm's length. */
export const SCREEN_DEPTH_SCALE = 0.99;
export const DECAL_DEPTH_SCALE = 0.998;

/** From this alpha, a texel of glass hides what is behind it. Compression leaves solid texels a little under 1. */
export const SOLID_ALPHA = 0.94;

const LONGEST_SCREEN_SIDE = 2048;

/** The light as the cockpit has it, in the aircraft's frame. */
export function lightInAircraft(light: Light, { inWorld, inAircraft }: Camera): Light {
  const [right, up, forward] = [inWorld.right, inWorld.up, inWorld.forward].map((axis) =>
    dot(axis, light.towardsSun),
  );
  const part = (axis: number): number =>
    right! * inAircraft.right[axis]! + up! * inAircraft.up[axis]! + forward! * inAircraft.forward[axis]!;
  return { ...light, towardsSun: [part(0), part(1), part(2)] };
}

/**
 * The size at which to draw a screen's picture, which keeps its aspect: about its size as seen, since thin lines break
 * up in a much larger one. Nothing if it is out of sight.
 */
export function screenPixels(
  quad: Quad,
  aspect: number,
  { inAircraft }: Camera,
  lens: Lens,
  picture: { readonly width: number; readonly height: number },
): { width: number; height: number } | undefined {
  const corners = cornersOf(quad).map((corner) => seenFrom(inAircraft, corner));
  if (corners.every((corner) => corner[2] < NEAREST)) return undefined;
  const pixels = corners.map(([right, up, forward]): Point3 => {
    const scale = lens.focalLength / Math.max(forward, NEAREST);
    return [lens.x + right * scale, lens.y - up * scale, 0];
  });
  const isBeyond = (axis: number, size: number): boolean =>
    pixels.every((pixel) => pixel[axis]! < 0) || pixels.every((pixel) => pixel[axis]! > size);
  if (isBeyond(0, picture.width) || isBeyond(1, picture.height)) return undefined;

  const side = (from: number, to: number): number => lengthOf(minus(pixels[from]!, pixels[to]!));
  const seenHeight = Math.max(side(0, 1), side(3, 2), side(0, 3) / aspect, side(1, 2) / aspect);
  const height = Math.min(seenHeight, LONGEST_SCREEN_SIDE, LONGEST_SCREEN_SIDE / aspect);
  if (!(height > 0)) return undefined;
  return { width: Math.max(1, Math.round(height * aspect)), height: Math.max(1, Math.round(height)) };
}
