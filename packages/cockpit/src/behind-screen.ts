import {
  type CockpitScene,
  cross,
  dot,
  hitOn,
  type Mesh,
  minus,
  ORIGIN,
  type Point3,
  pointAt,
  type Quad,
  scaled,
  unit,
} from '@boresight/graphics';

/** How far before and behind a screen's plane a face still counts as its backdrop. */
const BEFORE_METRES = 0.005;
const BEHIND_METRES = 0.06;
/** In heights of the screen. From this far, a camera has no perspective to speak of. */
const CAMERA_DISTANCE = 50;
const BLACK = [0, 0, 0] as const;

/**
 * A scene of the faces that lie just behind a screen, unlit, in which that screen fills a picture of this aspect.
 * Nothing if there are none.
 */
export function behindScreen(meshes: readonly Mesh[], glass: Quad, aspect: number): CockpitScene | undefined {
  const away = unit(cross(glass.down, glass.right));
  const depthOf = (point: Point3): number => dot(minus(point, glass.topLeft), away);
  const flatten = (point: Point3): Point3 => {
    const depth = depthOf(point);
    const { u = 0, v = 0 } = hitOn(glass, minus(point, scaled(away, depth + 1)), away) ?? {};
    return [(u - 0.5) * aspect, 0.5 - v, CAMERA_DISTANCE + depth];
  };
  const cockpit = meshes.flatMap((mesh): Mesh | [] => {
    const points = Array.from({ length: mesh.positions.length / 3 }, (_, at) =>
      flatten(pointAt(mesh.positions, at)),
    );
    const indices: number[] = [];
    for (let first = 0; first < mesh.indices.length; first += 3) {
      const triangle = [...mesh.indices.subarray(first, first + 3)];
      if (
        liesBehind(
          triangle.map((at) => points[at]!),
          aspect,
        )
      )
        indices.push(...triangle);
    }
    if (indices.length === 0) return [];
    const material = { ...mesh.material, isUnlit: true };
    return {
      positions: Float32Array.from(points.flat()),
      indices: Uint32Array.from(indices),
      uvs: mesh.uvs,
      material,
    };
  });
  if (cockpit.length === 0) return undefined;

  const pose = { position: ORIGIN, right: [1, 0, 0], up: [0, 1, 0], forward: [0, 0, 1] } as const;
  return {
    camera: { inWorld: pose, inAircraft: pose, tanHalfHeight: 0.5 / CAMERA_DISTANCE },
    cockpit,
    screens: [],
    outside: {
      meshes: [],
      sky: { gradient: [], glows: [] },
      light: { towardsSun: pose.up, sun: BLACK, ambient: BLACK },
      haze: { color: BLACK, distanceMetres: 1 },
      treatments: [],
    },
  };
}

function liesBehind(corners: readonly Point3[], aspect: number): boolean {
  const reaches = (axis: number, from: number, to: number): boolean =>
    corners.some((corner) => corner[axis]! > from) && corners.some((corner) => corner[axis]! < to);
  return (
    reaches(0, -aspect / 2, aspect / 2) &&
    reaches(1, -0.5, 0.5) &&
    reaches(2, CAMERA_DISTANCE - BEFORE_METRES, CAMERA_DISTANCE + BEHIND_METRES)
  );
}
