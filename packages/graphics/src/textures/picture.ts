import type { Size } from '@boresight/formats';

export interface Picture extends Size {
  /** Rows from the top, with straight alpha. */
  readonly rgba: Uint8Array;
}

/** Makes one picture of the bands of a source, at the same size or a smaller one. */
export function gatherBands(bands: Iterable<Picture>, source: Size, { width, height }: Size): Picture {
  const picture = { width, height, rgba: new Uint8Array(4 * width * height) };
  if (width < source.width || height < source.height) return reduceInto(picture, bands, source);
  let at = 0;
  for (const { rgba } of bands) {
    picture.rgba.set(rgba, at);
    at += rgba.length;
  }
  return picture;
}

/** Each texel is the mean of those that fall in it. Colours are weighted by alpha, so that clear texels lend none. */
function reduceInto(picture: Picture, bands: Iterable<Picture>, source: Size): Picture {
  const { width, height } = picture;
  const columns = Uint32Array.from({ length: source.width }, (_, x) =>
    Math.floor((x * width) / source.width),
  );
  const rowOf = (y: number): number => Math.floor((y * height) / source.height);
  const sums = new Float64Array(4 * width);
  const counts = new Uint32Array(width);
  let y = 0;
  for (const band of bands) {
    for (let at = 0; at < band.rgba.length; at += 4 * source.width, y++) {
      addRow(band.rgba.subarray(at), columns, sums, counts);
      if (rowOf(y + 1) === rowOf(y)) continue;
      writeMeans(sums, counts, picture.rgba.subarray(4 * width * rowOf(y)));
      sums.fill(0);
      counts.fill(0);
    }
  }
  return picture;
}

function addRow(row: Uint8Array, columns: Uint32Array, sums: Float64Array, counts: Uint32Array): void {
  for (let x = 0; x < columns.length; x++) {
    const column = columns[x]!;
    const alpha = row[4 * x + 3]!;
    sums[4 * column]! += row[4 * x]! * alpha;
    sums[4 * column + 1]! += row[4 * x + 1]! * alpha;
    sums[4 * column + 2]! += row[4 * x + 2]! * alpha;
    sums[4 * column + 3]! += alpha;
    counts[column]!++;
  }
}

function writeMeans(sums: Float64Array, counts: Uint32Array, row: Uint8Array): void {
  for (let x = 0; x < counts.length; x++) {
    const alpha = sums[4 * x + 3]!;
    if (alpha === 0) continue;
    for (let at = 4 * x; at < 4 * x + 3; at++) row[at] = Math.round(sums[at]! / alpha);
    row[4 * x + 3] = Math.round(alpha / counts[x]!);
  }
}
