import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { openProject } from '../../apps/library/src/index.ts';
import { REPOSITORY } from '../release-files.ts';
import { animatedWebp } from './animated-webp.ts';
import type { ManualPicture } from './picture.ts';

const WEBP = { quality: 70, smartSubsample: true };
const [WIDTH, HEIGHT] = [880, 495];
const SECONDS = 5;
const FRAME_MS = 80;

/** A weave that ends in the attitude that it starts in, so that the animation loops smoothly. */
const WEAVE = {
  version: 1,
  set: { speed: 130, mgun: 1, conditions: 'dusk' },
  keyframes: Array.from({ length: 4 * SECONDS + 1 }, (_, quarter) => {
    const phase = (2 * Math.PI * quarter) / (4 * SECONDS);
    const set = {
      roll: 22 * Math.sin(phase),
      pitch: -1 - 4 * Math.cos(phase),
      heading: 354 - 6 * Math.cos(phase),
    };
    return { time: quarter / 4, set };
  }),
};

/** The README's animation. */
export const FLIGHT: ManualPicture = {
  name: 'flight',
  async draw(scratch) {
    const scenario = join(scratch, 'weave.json');
    writeFileSync(scenario, JSON.stringify(WEAVE));
    const examples = openProject(join(REPOSITORY, 'fixtures'));
    const frames = [];
    for (let ms = 0; ms < 1000 * SECONDS; ms += FRAME_MS) {
      const shot = examples.shot({
        view: 'cockpit',
        vehicle: 'Jet',
        scenario,
        time: ms / 1000,
        size: `${WIDTH}x${HEIGHT}`,
      });
      frames.push(
        await sharp(await shot.png())
          .removeAlpha()
          .webp(WEBP)
          .toBuffer(),
      );
    }
    return animatedWebp(frames, WIDTH, HEIGHT, FRAME_MS);
  },
};
