import { type Lens, type Outside, type Pose, rayThrough } from '@boresight/graphics';
import { SKY_STEPS, skyTable } from '../sky-table.ts';
import { packColor, type SampleBuffer } from './sample-buffer.ts';

/** Colours the samples in which nothing is drawn. */
export function fillSky(buffer: SampleBuffer, { sky, light }: Outside, eye: Pose, lens: Lens): void {
  const { colors, nearness, width } = buffer;
  const table = skyTable(sky);
  const [sunEast, sunUp, sunNorth] = light.towardsSun;
  const [stepEast, stepUp, stepNorth] = eye.right.map((part) => part / lens.focalLength) as [
    number,
    number,
    number,
  ];
  const stepAt = (share: number): number => Math.min(SKY_STEPS - 1, (share * SKY_STEPS) | 0);

  for (let row = buffer.top, at = 0; row < buffer.bottom; row++) {
    const [firstEast, firstUp, firstNorth] = rayThrough(eye, lens, 0.5, row + 0.5);
    for (let x = 0; x < width; x++, at += 4) {
      if (nearness[at] && nearness[at + 1] && nearness[at + 2] && nearness[at + 3]) continue;
      const east = firstEast + x * stepEast;
      const up = firstUp + x * stepUp;
      const north = firstNorth + x * stepNorth;
      const perLength = 1 / Math.sqrt(east * east + up * up + north * north);
      const facingSun = (east * sunEast + up * sunUp + north * sunNorth) * perLength;
      const gradient = 4 * stepAt((up * perLength + 1) / 2);
      const glow = 4 * (SKY_STEPS + stepAt(Math.sqrt(Math.max(0, (1 - facingSun) / 2))));
      const color = packColor(
        table[gradient]! + table[glow]!,
        table[gradient + 1]! + table[glow + 1]!,
        table[gradient + 2]! + table[glow + 2]!,
      );
      for (let sample = at; sample < at + 4; sample++) if (nearness[sample] === 0) colors[sample] = color;
    }
  }
}
