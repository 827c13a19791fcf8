import type { State } from '@boresight/display';
import type { Group, Scene } from '@boresight/parser';
import { trailTo } from './gates.ts';
import { type Ink, inkOf, opacitiesOf } from './guess-colors.ts';
import type { Solver } from './solver.ts';

/** The keys to change so that every group round an element shows, and is not transparent. */
export function revealElement(scene: Scene, path: string, from: State, solver: Solver): State | undefined {
  const trail = trailTo(path, scene.draw);
  if (trail.length === 0) return undefined;
  const groups = trail.filter((element): element is Group => element.type === 'group');
  const conditions = groups.flatMap((group) => group.condition ?? []);
  const opened = solver.solve(conditions, from);
  if (!opened) return undefined;

  const ink = groups.reduce<Ink>((outer, group) => inkOf(group, outer), scene);
  const transparent = opacitiesOf(ink).filter((opacity) => !(solver.probe.in(opened).value(opacity) > 0));
  const shown = solver.solve([...conditions, ...transparent], opened) ?? opened;
  return Object.fromEntries(Object.entries(shown).filter(([key, value]) => from[key] !== value));
}
