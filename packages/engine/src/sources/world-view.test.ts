import { worldView } from '@boresight/flight';
import { expect, test } from 'vitest';
import { instrumentsIn } from './testing.ts';

const whole = (vector) => Array.from(vector, (part) => Math.round(part * 10) / 10 + 0);

test.each([false, true])('the target lies where the instruments have it (helmet: %s)', (isHelmet) => {
  const set = { pitch: 8, roll: 30, heading: 10, headYaw: -20 };
  const instruments = instrumentsIn(set, { isHelmet });
  const { target, attitude } = worldView({ set, timeSeconds: 0 }, isHelmet);
  const distance = instruments.float({ name: 'targetdist' })();
  const direction = instruments.vector({ name: 'targettoview' })()!;
  expect(whole(target)).toEqual(whole(Array.from(direction, (part) => part * distance)));
  expect(attitude.roll).toBe(instruments.attitudes.view.roll);
});
