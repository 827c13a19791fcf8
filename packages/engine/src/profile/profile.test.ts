import { describe, expect, it } from 'vitest';
import { displayOf, label } from '../../test/displays.ts';
import { formatProfile } from './format.ts';
import { sumScopes, timedScope, walkScopes } from './scope.ts';
import { findSlowFrame } from './slow-frame.ts';
import { profileToTrace } from './trace.ts';

const frame = (ladder: number) =>
  sumScopes('total', [timedScope('sources', 0.25), sumScopes('Draw', [timedScope('Draw/Ladder', ladder)])]);

describe('profiling a frame', () => {
  const draw = `
    class Shown { condition = "1-user0"; ${label('A')} class Inner { condition = on; ${label('B')} }; };
    class Hidden { condition = user0; class Inner { condition = on; ${label('C')} }; };
    class Logo { type = polygon; texture = "a.paa"; points[] = {{{{0,0},1},{{1,0},1},{{1,1},1},{{0,1},1}}}; };`;
  const situation = { set: {}, timeSeconds: 0 };

  it('counts what each group evaluates and draws', () => {
    const scopes = [...walkScopes(displayOf({ draw }).profile(situation, () => 0))];
    expect(scopes.map(([{ name, counts }, depth]) => [depth, name, ...Object.values(counts)])).toEqual([
      [0, 'total', 3, 10, 2, 1],
      [1, 'sources', 0, 0, 0, 0],
      [1, 'bones', 0, 0, 0, 0],
      [1, 'Draw', 3, 10, 2, 1],
      [2, 'Draw/Shown', 2, 6, 2, 0],
      [3, 'Draw/Shown/Inner', 1, 3, 1, 0],
      [2, 'Draw/Hidden', 1, 0, 0, 0],
    ]);
  });

  it('times by the given clock, and only while profiling', () => {
    const player = displayOf({ draw });
    let ticks = 0;
    const total = player.profile(situation, () => ticks++);
    expect(total.children.map((scope) => scope.milliseconds)).toEqual([2, 1, 7]);
    const ticksSoFar = ticks;
    player.draw({ set: { user0: 1 }, timeSeconds: 0 });
    expect(ticks).toBe(ticksSoFar);
  });
});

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
