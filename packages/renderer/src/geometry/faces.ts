import { type PictureTexture, textureOf } from '@boresight/graphics';
import type { Ink } from './ink.ts';
import type { Matrix, Painter, Patch, PatchShape } from './painter.ts';
import { Polyline } from './polyline.ts';

/** In pixels: a quad that is this near a parallelogram takes its picture in one piece. */
const NEAR_ENOUGH = 0.05;

export function createPatch(mode: Patch['mode']): Patch {
  const level = textureOf([{ encoding: 'rgba', width: 1, height: 1, data: new Uint8Array(4) }]).whole;
  const region = { x: 0, y: 0, width: 0, height: 0 };
  return { level, key: level, ...region, mode, shape: 'square', matrix: new Float64Array(6) };
}

/** False for a matrix that squashes everything flat, or holds a NaN. */
export const hasArea = (matrix: Matrix): boolean =>
  Math.abs(matrix[0]! * matrix[3]! - matrix[1]! * matrix[2]!) > 1e-6;

export function isInSight({ points, count }: Polyline, ink: Ink): boolean {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let at = 0; at < 2 * count; at += 2) {
    left = Math.min(left, points[at]!);
    right = Math.max(right, points[at]!);
    top = Math.min(top, points[at + 1]!);
    bottom = Math.max(bottom, points[at + 1]!);
  }
  return left < ink.right && right > ink.left && top < ink.bottom && bottom > ink.top;
}

/** Splits faces as a GPU does, into a fan of triangles from the first corner, where that matters. */
export class FaceSplitter {
  private readonly piece = new Polyline();
  private readonly patch = createPatch('tint');

  constructor(private readonly painter: Painter) {}

  fill(face: Polyline): void {
    const direction = turn(face, 0, 1, 2);
    const isConvexQuad =
      face.count === 4 &&
      direction !== 0 &&
      turn(face, 1, 2, 3) === direction &&
      turn(face, 2, 3, 0) === direction &&
      turn(face, 3, 0, 1) === direction;
    if (isConvexQuad) this.fillFan(face, 1, 3);
    else for (let corner = 2; corner < face.count; corner++) this.fillFan(face, corner - 1, corner);
  }

  /** The corners take the picture's top left, top right, bottom right and bottom left. */
  map(face: Polyline, texture: PictureTexture): void {
    const detail = this.painter.texelsPerPixel ?? 1;
    const last = face.count > 3 ? 3 : 2;
    const across = Math.max(distance(face, 0, 1), distance(face, 2, last));
    const down = Math.max(distance(face, 1, 2), last === 3 ? distance(face, 3, 0) : 0);
    const level = texture.levelFor(detail * across, detail * down);
    const patch = this.patch;
    patch.level = level;
    patch.key = level;
    patch.width = level.width;
    patch.height = level.height;
    if (face.count > 3 && isParallelogram(face)) {
      this.mapPart(face, 'square');
      return;
    }
    this.mapPart(face, 'upper');
    if (face.count > 3) this.mapPart(face, 'lower');
  }

  /** The first corner and those from `first` to `last`, turned clockwise so that overlaps never cancel. */
  private fillFan(face: Polyline, first: number, last: number): void {
    const direction = turn(face, 0, first, last);
    if (direction === 0) return;
    const piece = this.piece;
    piece.count = 0;
    piece.add(face.points[0]!, face.points[1]!);
    for (let step = 0; step <= last - first; step++) {
      const corner = direction > 0 ? first + step : last - step;
      piece.add(face.points[2 * corner]!, face.points[2 * corner + 1]!);
    }
    this.painter.face(piece);
  }

  private mapPart({ points }: Polyline, shape: PatchShape): void {
    const { matrix } = this.patch;
    for (let axis = 0; axis < 2; axis++) {
      const topLeft = points[axis]!;
      const across = shape === 'lower' ? points[4 + axis]! - points[6 + axis]! : points[2 + axis]! - topLeft;
      matrix[axis] = across;
      matrix[2 + axis] = points[4 + axis]! - topLeft - across;
      matrix[4 + axis] = topLeft;
    }
    this.patch.shape = shape;
    if (hasArea(matrix)) this.painter.patch(this.patch);
  }
}

/** 1 if the three corners run clockwise on the screen, -1 if against, and 0 if they are in line. */
function turn({ points }: Polyline, a: number, b: number, c: number): number {
  const x = points[2 * a]!;
  const y = points[2 * a + 1]!;
  const cross =
    (points[2 * b]! - x) * (points[2 * c + 1]! - y) - (points[2 * b + 1]! - y) * (points[2 * c]! - x);
  if (cross > 0) return 1;
  return cross < 0 ? -1 : 0;
}

function distance({ points }: Polyline, from: number, to: number): number {
  const x = points[2 * to]! - points[2 * from]!;
  const y = points[2 * to + 1]! - points[2 * from + 1]!;
  return Math.sqrt(x * x + y * y);
}

function isParallelogram({ points }: Polyline): boolean {
  const errorX = points[0]! - points[2]! + points[4]! - points[6]!;
  const errorY = points[1]! - points[3]! + points[5]! - points[7]!;
  return Math.abs(errorX) + Math.abs(errorY) < NEAR_ENOUGH;
}
