import type { Point3 } from '@boresight/graphics';
import { Ray, Triangle, Vector3 } from 'three';
import { SCREEN_DEPTH_SCALE, SOLID_ALPHA } from '../scene/conventions.ts';
import type { PaintedMesh, PlacedPaint } from '../scene/painted-scene.ts';

/** Whether the cockpit's model hides a screen that lies `distance` lengths of `direction` from the eye. */
export function hidesScreen(
  cockpit: readonly PlacedPaint[],
  eye: Point3,
  direction: Point3,
  distance: number,
): boolean {
  const ray = new Ray(new Vector3(...eye), new Vector3(...direction));
  const metres = SCREEN_DEPTH_SCALE * distance * ray.direction.length();
  ray.direction.normalize();
  return cockpit.some(({ painted }) => painted.hasSolid && blocks(painted, ray, metres));
}

function blocks(painted: PaintedMesh, ray: Ray, metres: number): boolean {
  const { positions, indices, material } = painted.mesh;
  const [triangle, hit] = [new Triangle(), new Vector3()];
  const { a, b, c } = triangle;
  for (let first = 0; first < indices.length; first += 3) {
    a.fromArray(positions, 3 * indices[first]!);
    b.fromArray(positions, 3 * indices[first + 1]!);
    c.fromArray(positions, 3 * indices[first + 2]!);
    // A scene's axes are left-handed, so three.js takes the corners the other way round.
    if (!ray.intersectTriangle(a, c, b, !material.isTwoSided, hit)) continue;
    if (hit.distanceTo(ray.origin) >= metres) continue;
    if (
      !painted.hasClear ||
      alphaAt(painted, first, triangle.getBarycoord(hit, new Vector3())!) >= SOLID_ALPHA
    )
      return true;
  }
  return false;
}

/** Of the nearest texel. `shares` are those of the triangle's three corners. */
function alphaAt(
  { mesh: { indices, uvs }, picture, color }: PaintedMesh,
  first: number,
  shares: Vector3,
): number {
  if (!picture || !uvs) return color[3];
  const [x, y] = [picture.width, picture.height].map((side, axis) => {
    const corner = (at: number): number => uvs[2 * indices[first + at]! + axis]!;
    const coordinate = shares.x * corner(0) + shares.y * corner(1) + shares.z * corner(2);
    return Math.min(side - 1, Math.floor((coordinate - Math.floor(coordinate)) * side));
  });
  return (color[3] * picture.rgba[4 * (y! * picture.width + x!) + 3]!) / 255;
}
