import { type Lens, type Outside, type Pose, rayThrough } from '@boresight/graphics';
import { SKY_STEPS, skyTable } from '../sky-table.ts';
import { packColor, type SampleBuffer } from './sample-buffer.ts';

const stepAt = (share: number): number => Math.min(SKY_STEPS - 1, (share * SKY_STEPS) | 0);

/** Colours the samples in which nothing is drawn. */
export class SkyFiller {
  private readonly table: Uint8Array;
  private readonly towardsSun: Float64Array;
  /** The ray through a row's first pixel, and what each pixel adds to it: east, up and north. */
  private readonly first = new Float64Array(3);
  private readonly step: Float64Array;

  constructor(
    { sky, light }: Outside,
    private readonly eye: Pose,
    private readonly lens: Lens,
  ) {
    this.table = skyTable(sky);
    this.towardsSun = Float64Array.from(light.towardsSun);
    this.step = Float64Array.from(eye.right, (part) => part / lens.focalLength);
  }

  fill(buffer: SampleBuffer): void {
    for (let row = buffer.top; row < buffer.bottom; row++) {
      this.first.set(rayThrough(this.eye, this.lens, 0.5, row + 0.5));
      this.fillRow(buffer, 4 * buffer.width * (row - buffer.top));
    }
  }

  private fillRow({ colors, nearness, width }: SampleBuffer, start: number): void {
    for (let x = 0, at = start; x < width; x++, at += 4) {
      if (nearness[at] && nearness[at + 1] && nearness[at + 2] && nearness[at + 3]) continue;
      const color = this.colorAt(x);
      for (let sample = at; sample < at + 4; sample++) if (nearness[sample] === 0) colors[sample] = color;
    }
  }

  private colorAt(x: number): number {
    const { table, towardsSun, first, step } = this;
    const east = first[0]! + x * step[0]!;
    const up = first[1]! + x * step[1]!;
    const north = first[2]! + x * step[2]!;
    const perLength = 1 / Math.sqrt(east * east + up * up + north * north);
    const facingSun = (east * towardsSun[0]! + up * towardsSun[1]! + north * towardsSun[2]!) * perLength;
    const gradient = 4 * stepAt((up * perLength + 1) / 2);
    const glow = 4 * (SKY_STEPS + stepAt(Math.sqrt(Math.max(0, (1 - facingSun) / 2))));
    return packColor(
      table[gradient]! + table[glow]!,
      table[gradient + 1]! + table[glow + 1]!,
      table[gradient + 2]! + table[glow + 2]!,
    );
  }
}
