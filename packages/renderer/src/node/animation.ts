import { InputError } from '@boresight/base';
import type { Picture } from '@boresight/graphics';
import { encodeApng } from './apng.ts';

const SLOWEST_FPS = 0.01;
/** Browsers slow a quicker animation down to 10 frames a second. */
const FASTEST_FPS = { apng: 90, gif: 50 };
const MOST_FRAMES = 10_000;

/** An animation that loops for ever, from frames of one size. */
export async function encodeAnimation(
  frames: AsyncIterable<Picture>,
  format: 'apng' | 'gif',
  fps: number,
): Promise<Uint8Array> {
  if (!(fps >= SLOWEST_FPS && fps <= FASTEST_FPS[format])) {
    throw new InputError(`${format.toUpperCase()} cannot play at ${fps} frames a second`, {
      help: `Choose from ${SLOWEST_FPS} to ${FASTEST_FPS[format]}.`,
    });
  }
  const encode = format === 'apng' ? encodeApng : (await import('./gif.ts')).encodeGif;
  return encode(checked(frames), fps);
}

async function* checked(frames: AsyncIterable<Picture>): AsyncGenerator<Picture> {
  let first: Picture | undefined;
  let count = 0;
  for await (const frame of frames) {
    first ??= frame;
    if (frame.width !== first.width || frame.height !== first.height) {
      throw new InputError('The frames of an animation must all have one size');
    }
    if (++count > MOST_FRAMES) {
      throw new InputError(`The animation exceeds the limit of ${MOST_FRAMES} frames`, {
        help: 'Make it shorter, or lower its frame rate.',
      });
    }
    yield frame;
  }
  if (!first) throw new InputError('An animation needs at least one frame');
}
