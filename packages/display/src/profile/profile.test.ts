import { expect, it } from 'vitest';
import { formatProfile } from './format.ts';
import { sumScopes, timedScope } from './scope.ts';
import { findSlowFrame } from './slow-frame.ts';
import { profileToTrace } from './trace.ts';

const frame = (ladder: number) =>
  sumScopes('total', [timedScope('sources', 0.25), sumScopes('Draw', [timedScope('Draw/Ladder', ladder)])]);

it('formats a profile as an indented table', () => {
  expect(formatProfile(frame(1.5)).split('\n').slice(0, 5)).toEqual([
    'scope               ms  conditions  points  texts  textures',
    'total            1.750           0       0      0         0',
    '  sources        0.250           0       0      0         0',
    '  Draw           1.500           0       0      0         0',
    '    Draw/Ladder  1.500           0       0      0         0',
  ]);
});

it('lays a trace out in microseconds, with no child outlasting its parent', () => {
  const { traceEvents } = JSON.parse(profileToTrace({ ...frame(1.5), milliseconds: 1.7 }));
  expect(traceEvents).toMatchObject([
    { name: 'total', ph: 'X', ts: 0, dur: 1700 },
    { name: 'sources', ts: 0, dur: 250 },
    { name: 'Draw', ts: 250, dur: 1450 },
    { name: 'Draw/Ladder', ts: 250, dur: 1450 },
  ]);
});

it.each([
  ['total', 0.8],
  ['ladder', 1.1],
  ['Draw/Ladder', 1.1],
  ['sources', undefined],
])('finds the first frame in which %s exceeds a threshold', (scope, timeSeconds) => {
  const search = { scope, thresholdMilliseconds: 1, durationSeconds: 2, framesPerSecond: 10 };
  expect(findSlowFrame(frame, search)?.timeSeconds).toBe(timeSeconds);
});
