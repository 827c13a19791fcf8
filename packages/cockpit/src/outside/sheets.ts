import { once } from '@boresight/base';
import type { Material, Mesh, PlacedMesh, Point3, Rgb } from '@boresight/graphics';
import { clouds, mottling } from './textures.ts';

// Level sheets that reach to the horizon. Without them the edge of a small map would pass for it, degrees too low.

/** Where a sheet is cut, in metres from its middle. One vast triangle would make its texture swim. */
const CUTS = [-256_000, -32_000, -4000, -500, 500, 4000, 32_000, 256_000];
/** The metres after which a texture repeats. */
const WAVES_PERIOD = 500;
const CLOUDS_PERIOD = 12_000;

function sheet(material: Material, period: number): Mesh {
  const corners = CUTS.flatMap((north) => CUTS.map((east) => [east, north] as const));
  const side = CUTS.length;
  const indices = corners.flatMap((_, at) =>
    at % side === side - 1 || at >= side * (side - 1)
      ? []
      : [at, at + 1, at + side, at + 1, at + side + 1, at + side],
  );
  return {
    positions: Float32Array.from(corners.flatMap(([east, north]) => [east, 0, north])),
    uvs: Float32Array.from(corners.flat(), (metres) => metres / period),
    indices: Uint32Array.from(indices),
    material,
  };
}

/** It follows the eye by whole repeats of its texture, and so seems to stay. */
function around(mesh: Mesh, period: number, [east, , north]: Point3, height: number): PlacedMesh {
  return { mesh, offset: [period * Math.round(east / period), height, period * Math.round(north / period)] };
}

export const seaMesh = (color: Rgb): Mesh =>
  sheet({ color: [...color, 1], texture: mottling() }, WAVES_PERIOD);

export const seaAround = (mesh: Mesh, eye: Point3): PlacedMesh => around(mesh, WAVES_PERIOD, eye, 0);

const cloudMesh = once(() =>
  sheet(
    { color: [1, 1, 1, 1], texture: clouds(), isUnlit: true, isTwoSided: true, blend: 'glass' },
    CLOUDS_PERIOD,
  ),
);

export const cloudsAround = (eye: Point3, height: number): PlacedMesh =>
  around(cloudMesh(), CLOUDS_PERIOD, eye, height);
