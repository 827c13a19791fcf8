import type { Page } from '@boresight/display';
import type { Element, Group } from '@boresight/parser';
import { findNestedPages } from './nested-pages.ts';
import { shortestNames } from './page-names.ts';
import type { Solver } from './solver.ts';
import { needsDefaultPage, type TopPages } from './top-pages.ts';

export interface Discovery {
  /** The top-level ones first. */
  readonly pages: readonly Page[];
  /** The paths of the elements behind conditions for which no state was found. */
  readonly unreachable: readonly string[];
}

const DEFAULT_PAGE = 'Default';

/** Names the top-level pages, and finds the nested ones. */
export function discoverPages(draw: Group, tops: TopPages, solver: Solver): Discovery {
  const pages: Page[] = needsDefaultPage(draw, tops, solver)
    ? [{ name: DEFAULT_PAGE, set: tops.base.set, element: draw.path }]
    : [];
  const elements = tops.pages.map((top) => top.gates[0]!.group.path);
  const names = shortestNames(
    elements,
    pages.map((page) => page.name),
  );
  const nestedPages: Page[] = [];
  const shut = [...tops.shut];

  for (const [at, top] of tops.pages.entries()) {
    const parent = names[at]!;
    pages.push({ name: parent, set: top.set, element: elements[at]! });

    const nested = findNestedPages(top, solver);
    const nestedNames = shortestNames(nested.pages.map(({ gate }) => gate.group.path));
    for (const [index, { set, gate }] of nested.pages.entries()) {
      nestedPages.push({ name: `${parent}/${nestedNames[index]}`, set, element: gate.group.path, parent });
    }
    shut.push(...nested.shut);
  }
  return { pages: [...pages, ...nestedPages], unreachable: shut.flatMap((gate) => leafPaths(gate.group)) };
}

const leafPaths = (element: Element): string[] =>
  element.type === 'group' ? element.children.flatMap(leafPaths) : [element.path];
