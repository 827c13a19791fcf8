import { along, lengthOf, type Mesh, minus, type Point3, scaled } from '@boresight/graphics';

export interface Sphere {
  readonly centre: Point3;
  readonly radius: number;
}

const spheres = new WeakMap<Mesh, Sphere>();

/** It holds the whole mesh. Glass is sorted by its centre. */
export function sphereAround(mesh: Mesh): Sphere {
  if (!spheres.has(mesh)) {
    const least: [number, number, number] = [Infinity, Infinity, Infinity];
    const most: [number, number, number] = [-Infinity, -Infinity, -Infinity];
    const { positions } = mesh;
    for (let at = 0; at < positions.length; at++) {
      const axis = at % 3;
      if (positions[at]! < least[axis]!) least[axis] = positions[at]!;
      if (positions[at]! > most[axis]!) most[axis] = positions[at]!;
    }
    spheres.set(mesh, { centre: scaled(along(least, most), 0.5), radius: lengthOf(minus(most, least)) / 2 });
  }
  return spheres.get(mesh)!;
}
