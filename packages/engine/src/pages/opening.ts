import type { State } from '@boresight/display';
import { mergeStates } from '@boresight/display';
import type { Group } from '@boresight/parser';
import { gatesAmong, isLeaf, shownIn } from './gates.ts';
import { isOrdinary, isOrdinaryState } from './ordinary.ts';
import type { Solver } from './solver.ts';
import { userIndexOf } from './state-key.ts';
import { variablesIn } from './terms.ts';
import type { TopPage, TopPages } from './top-pages.ts';

/** A display that shows less than this share of its fullest page is as good as blank. */
const BLANK_SHARE = 0.1;
/** The first page that is this full is taken. The very fullest would change with every other edit. */
const FULL_SHARE = 0.5;
/** Fewer empty selectors than this are more likely messages, which are rightly off. */
const FEWEST_STATIONS = 4;

/** The variables that have a say in which page shows. */
export function pageVariables(draw: Group): Set<string> {
  const gates = [...gatesAmong([draw], []), ...gatesAmong(draw.children, [])];
  return new Set(gates.flatMap((gate) => variablesIn(gate.condition)));
}

/** The state to open on, if the display lacks its main content without one. It is never a warning. */
export function openingState(draw: Group, tops: TopPages, solver: Solver): State | undefined {
  if (!isOrdinaryState(tops.base.set)) return undefined;
  const ordinary = { ...tops, pages: tops.pages.filter(isOrdinary) };
  return filledSelectors(ordinary, solver) ?? firstFullPage(draw, ordinary, solver);
}

/** A stores page gives each station a slot that picks its symbol. This takes the first choice for each. */
function filledSelectors({ base, pages }: TopPages, solver: Solver): State | undefined {
  const choices = new Map<string, TopPage[]>();
  for (const page of pages) {
    const [key, ...others] = Object.keys(page.set).filter((one) => !Object.hasOwn(base.set, one));
    if (key === undefined || others.length > 0 || userIndexOf(key) === undefined) continue;
    choices.set(key, [...(choices.get(key) ?? []), page]);
  }
  const isOpen = (page: TopPage): boolean => solver.probe.in(base.set).holdsAll(page.gates[0]!.chain);
  const empty = [...choices.values()].filter((options) => options.length > 1 && !options.some(isOpen));
  return empty.length >= FEWEST_STATIONS
    ? mergeStates(...empty.map((options) => options[0]!.set))
    : undefined;
}

function firstFullPage(draw: Group, tops: TopPages, solver: Solver): State | undefined {
  const fullnessOf = (set: State): number => shownIn(draw, solver.probe.in(set)).filter(isLeaf).length;
  const choices = [tops.base, ...tops.pages].map(({ set }) => ({ set, fullness: fullnessOf(set) }));
  const fullest = Math.max(...choices.map(({ fullness }) => fullness));
  if (fullnessOf({}) >= BLANK_SHARE * fullest) return undefined;
  return choices.find(({ fullness }) => fullness >= FULL_SHARE * fullest)?.set;
}
