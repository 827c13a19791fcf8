import type { Element, Group } from '@boresight/parser';
import type { Page } from '../display.ts';
import type { Gate } from './gates.ts';
import { findNestedPages } from './nested-pages.ts';
import type { Solver } from './solver.ts';
import { showsOwnContent, type TopPages } from './top-pages.ts';

export interface Discovery {
  /** The top-level ones first. */
  readonly pages: readonly Page[];
  /** The paths of the elements behind conditions for which no state was found. */
  readonly unreachable: readonly string[];
}

const DEFAULT_PAGE = 'Default';

/** Names the top-level pages, and finds the nested ones. */
export function discoverPages(draw: Group, tops: TopPages, solver: Solver): Discovery {
  const claimName = uniqueNames();
  const hasDefault = tops.pages.length === 0 || showsOwnContent(draw, tops, solver);
  const pages: Page[] = hasDefault
    ? [{ name: claimName(DEFAULT_PAGE), set: tops.base.set, element: draw.path }]
    : [];
  const nestedPages: Page[] = [];
  const shut = [...tops.shut];

  for (const top of tops.pages) {
    const first = top.gates[0]!;
    const parent = claimName(classNameOf(first));
    pages.push({ name: parent, set: top.set, element: first.group.path });

    const nested = findNestedPages(top, solver);
    for (const { set, gate } of nested.pages) {
      nestedPages.push({
        name: claimName(`${parent}/${classNameOf(gate)}`),
        set,
        element: gate.group.path,
        parent,
      });
    }
    shut.push(...nested.shut);
  }
  return { pages: [...pages, ...nestedPages], unreachable: shut.flatMap((gate) => leafPaths(gate.group)) };
}

const classNameOf = ({ group }: Gate): string => group.path.slice(group.path.lastIndexOf('/') + 1);

const leafPaths = (element: Element): string[] =>
  element.type === 'group' ? element.children.flatMap(leafPaths) : [element.path];

/** Gives `Gun`, then `Gun-2`. A class name cannot hold a hyphen, so those never clash with one. */
function uniqueNames(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    const use = (uses.get(name.toLowerCase()) ?? 0) + 1;
    uses.set(name.toLowerCase(), use);
    return use === 1 ? name : `${name}-${use}`;
  };
}
