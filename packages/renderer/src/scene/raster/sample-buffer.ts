/** Where a pixel's four samples lie across it. Each has a row of its own, which smooths near-level edges best. */
export const SAMPLE_X = [0.375, 0.875, 0.125, 0.625] as const;
export const SAMPLE_Y = [0.125, 0.375, 0.625, 0.875] as const;

/** Some rows of a picture, with four samples for each pixel. */
export class SampleBuffer {
  /** Red in the lowest byte, then green and blue. */
  readonly colors: Int32Array;
  /** One over the distance, so that precision is the same share of it everywhere. 0 where nothing is drawn. */
  readonly nearness: Float32Array;
  /** The rows of the picture that it now holds, without `bottom` itself. */
  top = 0;
  bottom = 0;

  constructor(
    readonly width: number,
    rows: number,
  ) {
    this.colors = new Int32Array(4 * width * rows);
    this.nearness = new Float32Array(4 * width * rows);
  }

  moveTo(top: number, bottom: number): void {
    this.top = top;
    this.bottom = bottom;
    this.nearness.fill(0);
  }

  /** Writes the mean of each pixel's samples into its rows of a picture. */
  resolve(rgba: Uint8Array): void {
    const { colors, width, top, bottom } = this;
    for (let from = 0, to = 4 * width * top; to < 4 * width * bottom; from += 4, to += 4) {
      const a = colors[from]!;
      const b = colors[from + 1]!;
      const c = colors[from + 2]!;
      const d = colors[from + 3]!;
      const redBlue = (a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff) + 0x020002;
      rgba[to] = redBlue >> 2;
      rgba[to + 1] = ((a & 0xff00) + (b & 0xff00) + (c & 0xff00) + (d & 0xff00) + 0x200) >> 10;
      rgba[to + 2] = redBlue >> 18;
      rgba[to + 3] = 255;
    }
  }
}

const byte = (value: number): number => (value >= 255 ? 255 : value > 0 ? (value + 0.5) | 0 : 0);

/** Takes parts from 0 to 255, and limits them to that. */
export const packColor = (red: number, green: number, blue: number): number =>
  byte(red) | (byte(green) << 8) | (byte(blue) << 16);

/** `weight` runs from 0, which keeps `under`, to 256. Red and blue are worked out together. */
export function mixColors(under: number, over: number, weight: number): number {
  const rest = 256 - weight;
  const redBlue = Math.imul(under & 0xff00ff, rest) + Math.imul(over & 0xff00ff, weight) + 0x800080;
  const green = (under & 0xff00) * rest + (over & 0xff00) * weight + 0x8000;
  return ((redBlue >>> 8) & 0xff00ff) | ((green >> 8) & 0xff00);
}
