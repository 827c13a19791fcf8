import type { State } from '@boresight/display';
import type { Group } from '@boresight/parser';
import { type Gate, gatesAmong, gatesIn, hasContent, isLeaf, shownIn } from './gates.ts';
import type { Solver } from './solver.ts';
import { stateKeyOf } from './state-key.ts';
import { variablesIn } from './terms.ts';

/** A state, and the outermost gates that it was found for. */
export interface TopPage {
  readonly set: State;
  readonly gates: Gate[];
}

export interface TopPages {
  /** The state in which Draw itself shows, usually the default one, and the gates that are open in it. */
  readonly base: TopPage;
  readonly pages: readonly TopPage[];
  /** Gates for which no state was found. */
  readonly shut: readonly Gate[];
}

const USER_VALUE = /^user\d+$/;
const WEAPON_KIND = /^(mgun|rocket|bomb|missile|aamissile|atmissile)$/;

export function findTopPages(draw: Group, solver: Solver): TopPages {
  const chain = draw.condition ? [draw.condition] : [];
  const baseSet = solver.solve(chain, {});
  const base: TopPage = { set: baseSet ?? {}, gates: [] };
  if (!baseSet) return { base, pages: [], shut: gatesAmong([draw], []) };

  const pages = new Map<string, TopPage>();
  const shut: Gate[] = [];
  const place = (gate: Gate): void => {
    const isOpen = solver.probe.in(baseSet).holds(gate.condition);
    const set = isOpen ? pinSelector(gate, baseSet, solver) : solver.solve(gate.chain, baseSet);
    if (set) {
      const key = JSON.stringify(Object.entries(set).sort());
      if (!pages.has(key)) pages.set(key, { set, gates: [] });
      pages.get(key)!.gates.push(gate);
    } else if (isOpen) {
      // A wrapper such as `condition = "on"` is no page, but may hold all of them.
      base.gates.push(gate);
      gatesIn(gate).filter(isWorthShowing).forEach(place);
    } else shut.push(gate);
  };
  gatesAmong(draw.children, chain).filter(isWorthShowing).forEach(place);
  return { base, pages: [...pages.values()], shut };
}

/** Whether the base state shows something of its own, and is not simply page 0 of a paged display. */
export function needsDefaultPage(draw: Group, tops: TopPages, solver: Solver): boolean {
  const probe = solver.probe.in(tops.base.set);
  const keysOf = (page: TopPage): string => Object.keys(page.set).join();
  const isPageZero = (page: TopPage): boolean =>
    probe.holdsAll(page.gates[0]!.chain) &&
    tops.pages.some((other) => other !== page && keysOf(other) === keysOf(page));
  return tops.pages.length === 0 || (!tops.pages.some(isPageZero) && showsOwnContent(draw, tops, solver));
}

function showsOwnContent(draw: Group, { base, pages }: TopPages, solver: Solver): boolean {
  const probe = solver.probe.in(base.set);
  const claimed = new Set(pages.flatMap((page) => page.gates.flatMap((gate) => shownIn(gate.group, probe))));
  return shownIn(draw, probe).some((element) => isLeaf(element) && !claimed.has(element));
}

const isWorthShowing = (gate: Gate): boolean => hasContent(gate.group);

/** Page 0, or the sight of the weapon that happens to be selected, is a page like the others. */
function pinSelector({ condition }: Gate, base: State, solver: Solver): State | undefined {
  const [variable, ...others] = variablesIn(condition);
  if (variable === undefined || others.length > 0) return undefined;
  const value = solver.probe.in(base).variable(variable);
  const selects = USER_VALUE.test(variable) || (WEAPON_KIND.test(variable) && value === 1);
  return selects ? { ...base, [stateKeyOf(variable)]: value } : undefined;
}
