import { along, lengthOf, type Mesh, minus, type Point3, pointAt, scaled } from '@boresight/graphics';

export interface Sphere {
  readonly centre: Point3;
  readonly radius: number;
}

const spheres = new WeakMap<Mesh, Sphere>();

/** It holds the whole mesh. Glass is sorted by its centre. */
export function sphereAround(mesh: Mesh): Sphere {
  if (!spheres.has(mesh)) {
    const corners = boxAround(mesh.positions);
    const [least, most] = [pointAt(corners, 0), pointAt(corners, 1)];
    spheres.set(mesh, { centre: scaled(along(least, most), 0.5), radius: lengthOf(minus(most, least)) / 2 });
  }
  return spheres.get(mesh)!;
}

/** Its least corner, and then its greatest. */
function boxAround(positions: Float32Array): Float32Array {
  const corners = new Float32Array(6).fill(Infinity, 0, 3).fill(-Infinity, 3);
  for (let at = 0; at < positions.length; at += 3) {
    for (let axis = 0; axis < 3; axis++) {
      if (positions[at + axis]! < corners[axis]!) corners[axis] = positions[at + axis]!;
      if (positions[at + axis]! > corners[3 + axis]!) corners[3 + axis] = positions[at + axis]!;
    }
  }
  return corners;
}
