import type { Group } from '@boresight/parser';
import type { State } from '../state.ts';
import { gatesAmong, isLeaf, shownIn } from './gates.ts';
import type { Solver } from './solver.ts';
import { variablesIn } from './terms.ts';
import type { TopPages } from './top-pages.ts';

/** A display that shows less than this share of its fullest page is as good as blank. */
const BLANK_SHARE = 0.1;
/** The first page that is this full is taken. The very fullest would change with every other edit. */
const FULL_SHARE = 0.5;

/** Whether the state already has a say in which page shows. */
export function choosesPage(draw: Group, set: State): boolean {
  const keys = new Set(Object.keys(set).map((key) => key.toLowerCase()));
  const gates = [...gatesAmong([draw], []), ...gatesAmong(draw.children, [])];
  return gates.some((gate) => variablesIn(gate.condition).some((variable) => keys.has(variable)));
}

/** The state to open on, if the display is blank without one. */
export function openingState(draw: Group, tops: TopPages, solver: Solver): State | undefined {
  const fullnessOf = (set: State): number => shownIn(draw, solver.probe.in(set)).filter(isLeaf).length;
  const choices = [tops.base, ...tops.pages].map(({ set }) => ({ set, fullness: fullnessOf(set) }));
  const fullest = Math.max(...choices.map(({ fullness }) => fullness));
  if (fullnessOf({}) >= BLANK_SHARE * fullest) return undefined;
  return choices.find(({ fullness }) => fullness >= FULL_SHARE * fullest)?.set;
}
