import type { State } from '@boresight/display';
import { type Gate, gatesUnder, hasContent } from './gates.ts';
import type { Solver } from './solver.ts';
import { variablesIn } from './terms.ts';
import type { TopPage } from './top-pages.ts';

export interface NestedPages {
  /** Each with the first gate that it opens. */
  readonly pages: readonly { readonly set: State; readonly gate: Gate }[];
  readonly shut: readonly Gate[];
}

/** Up to here each hidden group gets a page of its own. Beyond, as many as can show together share one. */
const MOST_SEPARATE_PAGES = 6;

/** Variations of a page that, between them, open every gate in it. */
export function findNestedPages(top: TopPage, solver: Solver): NestedPages {
  const hiddenIn = (set: State, gates: readonly Gate[]): Gate[] =>
    gates.filter((gate) => !solver.probe.in(set).holdsAll(gate.chain));
  let hidden = hiddenIn(
    top.set,
    top.gates.flatMap(gatesUnder).filter((gate) => hasContent(gate.group)),
  );
  const isCrowded = hidden.length > MOST_SEPARATE_PAGES;

  const pages: { set: State; gate: Gate }[] = [];
  const shut: Gate[] = [];
  while (hidden.length > 0) {
    const gate = hidden[0]!;
    const rest = hidden.slice(1);
    const found = solver.solve(gate.chain, top.set);
    if (found) {
      const set = isCrowded ? openAlso(rest, gate, found, solver) : found;
      pages.push({ set, gate });
      hidden = hiddenIn(set, rest);
    } else {
      shut.push(gate);
      hidden = rest.filter((other) => !other.group.path.startsWith(`${gate.group.path}/`));
    }
  }
  return { pages, shut };
}

/** Opens as many of the others as it can, without touching a variable that an opened gate depends on. */
function openAlso(others: readonly Gate[], first: Gate, from: State, solver: Solver): State {
  const opened = new Set(first.chain);
  const fixed = new Set(first.chain.flatMap(variablesIn));
  let set = from;
  for (const { chain } of others) {
    const next = solver.solve(chain, set, fixed);
    if (!next || (next !== set && !solver.probe.in(next).holdsAll([...opened]))) continue;
    set = next;
    for (const condition of chain) {
      if (opened.has(condition)) continue;
      opened.add(condition);
      for (const variable of variablesIn(condition)) fixed.add(variable);
    }
  }
  return set;
}
