import { mixColors, SAMPLE_X, SAMPLE_Y, type SampleBuffer } from './sample-buffer.ts';
import type { Shader } from './shader.ts';
import { NEARNESS, TRIANGLE, VERTEX, X, Y } from './triangles.ts';

/** Triangles that are drawn alike. */
export interface Batch {
  readonly triangles: Float64Array;
  readonly shader: Shader;
  /** Multiplies their nearness, to put them before or behind others. */
  readonly nearnessScale: number;
  /** Then it writes no depth. */
  readonly isBlended: boolean;
  /** Points with less alpha are left out. */
  readonly leastAlpha: number;
}

const ALL_SAMPLES = 0b1111;
const OFFSET_X = Float64Array.from(SAMPLE_X);
const OFFSET_Y = Float64Array.from(SAMPLE_Y);

/** For each sample, the pixels of the present row in which the triangle covers it, without the last. */
const starts = new Int32Array(4);
const ends = new Int32Array(4);
const rowNearness = new Float64Array(4);

export function fillBatch(buffer: SampleBuffer, batch: Batch): void {
  const { triangles } = batch;
  for (let at = 0; at < triangles.length; at += TRIANGLE) {
    let top = at;
    let middle = at + VERTEX;
    let bottom = middle + VERTEX;
    const least = Math.min(triangles[top + Y]!, triangles[middle + Y]!, triangles[bottom + Y]!);
    const most = Math.max(triangles[top + Y]!, triangles[middle + Y]!, triangles[bottom + Y]!);
    if (least >= buffer.bottom || most <= buffer.top) continue;
    if (triangles[middle + Y] === least) [top, middle] = [middle, top];
    else if (triangles[bottom + Y] === least) [top, bottom] = [bottom, top];
    if (triangles[middle + Y] === most) [middle, bottom] = [bottom, middle];

    batch.shader.setTriangle(triangles, at);
    const lastRow = Math.min(buffer.bottom, Math.ceil(most)) | 0;
    for (let row = Math.max(buffer.top, Math.floor(least)) | 0; row < lastRow; row++) {
      findSpans(triangles, top, middle, bottom, row, buffer.width);
      fillRow(buffer, batch, row);
    }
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

/** Depth is tested for each sample, and a pixel is shaded once. */
function fillRow(
  buffer: SampleBuffer,
  { shader, nearnessScale, isBlended, leastAlpha }: Batch,
  row: number,
): void {
  const { colors, nearness } = buffer;
  const perX = shader.perX[NEARNESS]! * nearnessScale;
  for (let sample = 0; sample < 4; sample++) {
    const atEdge = shader.base[NEARNESS]! + shader.perY[NEARNESS]! * (row + OFFSET_Y[sample]!);
    rowNearness[sample] = atEdge * nearnessScale + perX * OFFSET_X[sample]!;
  }
  const first = Math.min(starts[0]!, starts[1]!, starts[2]!, starts[3]!);
  const end = Math.max(ends[0]!, ends[1]!, ends[2]!, ends[3]!);
  for (let x = first, at = 4 * ((row - buffer.top) * buffer.width + first); x < end; x++, at += 4) {
    let shown = 0;
    for (let sample = 0; sample < 4; sample++) {
      if (x < starts[sample]! || x >= ends[sample]!) continue;
      if (Math.fround(rowNearness[sample]! + perX * x) > nearness[at + sample]!) shown |= 1 << sample;
    }
    if (shown === 0) continue;

    // The pixel's middle may lie outside the triangle, where its colours mean nothing.
    const inside = 31 - Math.clz32(shown);
    const color =
      shown === ALL_SAMPLES
        ? shader.shade(8 * x + 4, 8 * row + 4)
        : shader.shade(8 * x + ((8 * OFFSET_X[inside]!) | 0), 8 * row + 2 * inside + 1);
    if (shader.alpha < leastAlpha) continue;

    const weight = Math.min(256, 256 * shader.alpha + 0.5) | 0;
    for (let sample = 0; sample < 4; sample++) {
      if ((shown & (1 << sample)) === 0) continue;
      if (isBlended) colors[at + sample] = mixColors(colors[at + sample]!, color, weight);
      else {
        colors[at + sample] = color;
        nearness[at + sample] = rowNearness[sample]! + perX * x;
      }
    }
  }
}
