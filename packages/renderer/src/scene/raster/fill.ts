import { mixColors, SAMPLE_X, SAMPLE_Y, type SampleBuffer } from './sample-buffer.ts';
import { LEFT_OUT, type Shader } from './shader.ts';
import { NEARNESS, TRIANGLE, VERTEX, X, Y } from './vertices.ts';

/** Triangles that are drawn alike. */
export interface Batch {
  readonly triangles: Float64Array;
  readonly shader: Shader;
  /** Multiplies their nearness, to put them before or behind others. */
  readonly nearnessScale: number;
  /** Then it writes no depth. */
  readonly isBlended: boolean;
}

const ALL_SAMPLES = 0b1111;
const OFFSET_X = Float64Array.from(SAMPLE_X);
const OFFSET_Y = Float64Array.from(SAMPLE_Y);
const EIGHTHS_X = Int32Array.from(SAMPLE_X, (offset) => 8 * offset);

/** For each sample, the pixels of the present row in which the triangle covers it, without the last. */
const starts = new Int32Array(4);
const ends = new Int32Array(4);
/** For each sample, its nearness in the row's first pixel. Then how that changes across, and the batch's scale. */
const depth = new Float64Array(6);
const [PER_X, SCALE] = [4, 5];

export function fillBatch(
  buffer: SampleBuffer,
  { triangles, shader, nearnessScale, isBlended }: Batch,
): void {
  depth[SCALE] = nearnessScale;
  for (let at = 0; at < triangles.length; at += TRIANGLE) {
    const least = Math.min(triangles[at + Y]!, triangles[at + VERTEX + Y]!, triangles[at + 2 * VERTEX + Y]!);
    const most = Math.max(triangles[at + Y]!, triangles[at + VERTEX + Y]!, triangles[at + 2 * VERTEX + Y]!);
    if (least < buffer.bottom && most > buffer.top) fillTriangle(buffer, triangles, at, shader, isBlended);
  }
}

function fillTriangle(
  buffer: SampleBuffer,
  points: Float64Array,
  at: number,
  shader: Shader,
  isBlended: boolean,
): void {
  let top = at;
  let bottom = at;
  for (let other = at + VERTEX; other < at + TRIANGLE; other += VERTEX) {
    if (points[other + Y]! < points[top + Y]!) top = other;
    if (points[other + Y]! >= points[bottom + Y]!) bottom = other;
  }
  const middle = 3 * at + TRIANGLE - top - bottom;
  const firstRow = Math.max(buffer.top, Math.floor(points[top + Y]!)) | 0;
  const endRow = Math.min(buffer.bottom, Math.ceil(points[bottom + Y]!)) | 0;
  shader.setTriangle(points, at);
  for (let row = firstRow; row < endRow; row++) {
    findSpans(points, top, middle, bottom, row, buffer.width);
    findDepth(shader, row);
    fillRow(buffer, shader, isBlended, row);
  }
}

/** An edge is always followed downwards, so two triangles that share it leave no gap and cover no sample twice. */
function findSpans(
  points: Float64Array,
  top: number,
  middle: number,
  bottom: number,
  row: number,
  width: number,
): void {
  for (let sample = 0; sample < 4; sample++) {
    const y = row + OFFSET_Y[sample]!;
    if (y < points[top + Y]! || y >= points[bottom + Y]!) {
      starts[sample] = width;
      ends[sample] = 0;
      continue;
    }
    const isAbove = y < points[middle + Y]!;
    const long = crossing(points, top, bottom, y) - OFFSET_X[sample]!;
    const short = crossing(points, isAbove ? top : middle, isAbove ? middle : bottom, y) - OFFSET_X[sample]!;
    starts[sample] = Math.min(width, Math.max(0, Math.ceil(Math.min(long, short))));
    ends[sample] = Math.min(width, Math.max(0, Math.ceil(Math.max(long, short))));
  }
}

const crossing = (points: Float64Array, from: number, to: number, y: number): number =>
  points[from + X]! +
  ((y - points[from + Y]!) * (points[to + X]! - points[from + X]!)) / (points[to + Y]! - points[from + Y]!);

function findDepth({ base, perX, perY }: Shader, row: number): void {
  depth[PER_X] = perX[NEARNESS]! * depth[SCALE]!;
  for (let sample = 0; sample < 4; sample++) {
    const atEdge = base[NEARNESS]! + perY[NEARNESS]! * (row + OFFSET_Y[sample]!);
    depth[sample] = atEdge * depth[SCALE]! + depth[PER_X] * OFFSET_X[sample]!;
  }
}

/** Depth is tested for each sample, and a pixel is shaded once. The four samples are written out, for speed. */
function fillRow(
  { colors, nearness, top, width }: SampleBuffer,
  shader: Shader,
  isBlended: boolean,
  row: number,
): void {
  const first = Math.min(starts[0]!, starts[1]!, starts[2]!, starts[3]!);
  const end = Math.max(ends[0]!, ends[1]!, ends[2]!, ends[3]!);
  const firstWhole = Math.max(starts[0]!, starts[1]!, starts[2]!, starts[3]!);
  const endOfWhole = Math.min(ends[0]!, ends[1]!, ends[2]!, ends[3]!);
  for (let x = first, at = 4 * ((row - top) * width + first); x < end; x++, at += 4) {
    const across = depth[PER_X]! * x;
    let shown = 0;
    if (Math.fround(depth[0]! + across) > nearness[at]!) shown |= 1;
    if (Math.fround(depth[1]! + across) > nearness[at + 1]!) shown |= 2;
    if (Math.fround(depth[2]! + across) > nearness[at + 2]!) shown |= 4;
    if (Math.fround(depth[3]! + across) > nearness[at + 3]!) shown |= 8;
    if (shown !== 0 && (x < firstWhole || x >= endOfWhole)) shown &= coveredAt(x);
    if (shown === 0) continue;

    // The pixel's middle may lie outside the triangle, where its colours mean nothing.
    const inside = 31 - Math.clz32(shown);
    const isWhole = shown === ALL_SAMPLES;
    const color = shader.shade(
      8 * x + (isWhole ? 4 : EIGHTHS_X[inside]!),
      8 * row + (isWhole ? 4 : 2 * inside + 1),
    );
    if (color === LEFT_OUT) continue;
    if (isBlended) blend(colors, at, shown, color, shader.weight);
    else {
      for (let sample = 0; sample < 4; sample++) {
        if ((shown & (1 << sample)) === 0) continue;
        colors[at + sample] = color;
        nearness[at + sample] = depth[sample]! + across;
      }
    }
  }
}

function coveredAt(x: number): number {
  let covered = 0;
  for (let sample = 0; sample < 4; sample++)
    if (x >= starts[sample]! && x < ends[sample]!) covered |= 1 << sample;
  return covered;
}

/** A pixel's samples are mostly alike, and are then mixed once. */
function blend(colors: Int32Array, at: number, shown: number, color: number, weight: number): void {
  let under = -1;
  let mixed = 0;
  for (let sample = 0; sample < 4; sample++) {
    if ((shown & (1 << sample)) === 0) continue;
    if (colors[at + sample] !== under) {
      under = colors[at + sample]!;
      mixed = mixColors(under, color, weight);
    }
    colors[at + sample] = mixed;
  }
}
