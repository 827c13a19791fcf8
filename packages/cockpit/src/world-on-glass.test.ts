import { worldView } from '@boresight/flight';
import { dot, hitOn } from '@boresight/graphics';
import { expect, it } from 'vitest';
import { TAN_10_DEGREES } from './conformality.ts';
import { worldOnGlass } from './world-on-glass.ts';

const LEANING = { topLeft: [-0.2, 0.16, 1], right: [0.4, 0, 0], down: [0.01, -0.3, 0.43] };

it('puts a target exactly where the eye sees it on a leaning glass', () => {
  const plain = worldView({ set: { roll: 20, pitch: 2, headUp: 0.03 }, timeSeconds: 0 });
  const { world, optics } = worldOnGlass(plain, LEANING, [0, 0, 0]);
  const [{ pos0, pos10 }, [right, up, forward]] = [optics, world.target];
  const { u, v } = hitOn(LEANING, [0, 0.03, 0], [...plain.target]);
  expect(pos0[0] + ((pos10[0] - pos0[0]) * right) / forward / TAN_10_DEGREES).toBeCloseTo(u, 6);
  expect(pos0[1] - ((pos10[1] - pos0[1]) * up) / forward / TAN_10_DEGREES).toBeCloseTo(v, 6);
  // It lies as far below the horizon as before.
  expect(dot(world.up, world.target)).toBeCloseTo(dot(plain.up, plain.target), 6);
});

it('gives nothing for a glass behind the eye', () => {
  expect(worldOnGlass(worldView({ set: {}, timeSeconds: 0 }), LEANING, [0, 0, 5])).toBeUndefined();
});
