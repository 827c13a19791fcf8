import {
  along,
  type Bounds,
  type Color,
  cornersOf,
  cross,
  dot,
  heightOf,
  lengthOf,
  type Mesh,
  minus,
  type Point3,
  type Pose,
  partOf,
  type Quad,
  scaled,
  union,
  unit,
  widthOf,
} from '@boresight/graphics';
import type { Projection } from '@boresight/parser';
import { TAN_10_DEGREES } from '../conformality.ts';
import type { SeatSurface } from '../seat-surface.ts';
import { GAP, tilesOf } from './panel.ts';

/** Where a seat's fixed surfaces are, and what stands in for the cockpit round them. */
export interface Layout {
  readonly quads: ReadonlyMap<SeatSurface, Quad>;
  readonly meshes: readonly Mesh[];
  /** The HUD whose size was taken from its own bones. */
  readonly fittedHud: SeatSurface | undefined;
}

const PANEL_METRES = 0.7;
/** In tangents below the line of sight. */
const HIGHEST_PANEL = 0.2;
const LOWEST_PANEL = 0.45;
const BEZEL_METRES = 0.008;
const LAYER_METRES = 0.002;
/** A HUD that would be wider or higher than this, in tangents, is not meant to lie on the world. */
const LARGEST_HUD = 2;

const PANEL: Color = [0.13, 0.14, 0.155, 1];
const BEZEL: Color = [0.24, 0.25, 0.27, 1];
const DARK_SCREEN: Color = [0.01, 0.012, 0.015, 1];
const COMBINER: Color = [0.1, 0.2, 0.16, 0.16];

/** Surfaces go on their memory points. The rest are put in a panel, under a HUD that is fitted to its bones. */
export function layOut(surfaces: readonly SeatSurface[], eye: Point3, hasModel: boolean): Layout {
  const seat = { position: eye, right: [1, 0, 0], up: [0, 1, 0], forward: [0, 0, 1] } as const;
  const loose = surfaces.filter(({ visor, glass }) => !visor && !glass);
  const fittedHud = loose.find((surface) => boundsByBones(surface));
  const hudBounds = fittedHud && boundsByBones(fittedHud);
  const screens = loose.filter((surface) => surface !== fittedHud);
  const bottoms = [hudBounds, ...surfaces.map(({ visor }) => visor)].map((bounds) => bounds?.[3] ?? 0);
  const top = Math.min(LOWEST_PANEL, Math.max(HIGHEST_PANEL, ...bottoms)) + GAP;
  const tiles = tilesOf(
    screens.map(({ aspect }) => aspect),
    top,
  );

  const quads = new Map<SeatSurface, Quad>();
  for (const surface of surfaces) if (surface.glass) quads.set(surface, surface.glass);
  for (const [at, screen] of screens.entries()) quads.set(screen, quadBefore(seat, tiles[at]!, PANEL_METRES));
  if (fittedHud) quads.set(fittedHud, quadBefore(seat, hudBounds!, PANEL_METRES));

  const meshes = [...quads].flatMap(([surface, quad]) => {
    if (hasModel) return [];
    if (surface.isHud && !screens.includes(surface)) return plate(quad, eye, 1, COMBINER);
    return [plate(quad, eye, 1, DARK_SCREEN), plate(widened(quad, BEZEL_METRES), eye, 2, BEZEL)];
  });
  if (tiles.length > 0 && !hasModel) {
    const [left, , right, bottom] = tiles.reduce(union);
    const board: Bounds = [left - GAP, top - GAP, right + GAP, bottom + 4 * GAP];
    meshes.push(plate(quadBefore(seat, board, PANEL_METRES), eye, 3, PANEL));
  }
  return { quads, meshes, fittedHud };
}

/** What covers these tangents, to the right and down, at a distance before an eye. */
export function quadBefore({ position, right, up, forward }: Pose, bounds: Bounds, metres: number): Quad {
  const toCorner = along(along(forward, right, bounds[0]), up, -bounds[1]);
  return {
    topLeft: along(position, toCorner, metres),
    right: scaled(right, widthOf(bounds) * metres),
    down: scaled(up, -heightOf(bounds) * metres),
  };
}

function boundsByBones({ isHud, claimedOptics }: SeatSurface): Bounds | undefined {
  if (!isHud || !claimedOptics) return undefined;
  const bounds = tangentsOf(claimedOptics);
  return Math.max(widthOf(bounds), heightOf(bounds)) < LARGEST_HUD ? bounds : undefined;
}

function tangentsOf({ pos0, pos10 }: Projection): Bounds {
  const tangent = (at: number, axis: 0 | 1): number =>
    ((at - pos0[axis]) * TAN_10_DEGREES) / (pos10[axis] - pos0[axis]);
  return [tangent(0, 0), tangent(0, 1), tangent(1, 0), tangent(1, 1)];
}

function widened(quad: Quad, metres: number): Quad {
  const [across, down] = [metres / lengthOf(quad.right), metres / lengthOf(quad.down)];
  return partOf(quad, [-across, -down, 1 + across, 1 + down]);
}

/** A sheet of one colour, so many layers behind a quad. */
function plate(quad: Quad, eye: Point3, layers: number, color: Color): Mesh {
  const normal = unit(cross(quad.right, quad.down));
  const away = Math.sign(dot(normal, minus(quad.topLeft, eye))) * layers * LAYER_METRES;
  return {
    positions: Float32Array.from(cornersOf(quad).flatMap((corner) => along(corner, normal, away))),
    indices: Uint32Array.of(0, 1, 2, 0, 2, 3),
    material: { color, isUnlit: true, isTwoSided: true, blend: 'glass' },
  };
}
