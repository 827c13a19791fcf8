import { walkScopes } from '@boresight/display';
import { describe, expect, it } from 'vitest';
import { displayOf, label } from '../../test/displays.ts';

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
