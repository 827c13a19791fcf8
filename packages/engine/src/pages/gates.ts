import type { Expression } from '@boresight/config';
import type { Element, Group } from '@boresight/parser';
import type { Probe } from './probe.ts';

/** A group with a condition. */
export interface Gate {
  readonly group: Group;
  readonly condition: Expression;
  /** Its ancestors' conditions and then its own: all must hold for it to show. */
  readonly chain: readonly Expression[];
}

/** The outermost gates among these elements and in the plain groups under them. */
export function gatesAmong(elements: readonly Element[], chain: readonly Expression[]): Gate[] {
  return elements.flatMap((element) => {
    if (element.type !== 'group') return [];
    const { condition } = element;
    return condition
      ? [{ group: element, condition, chain: [...chain, condition] }]
      : gatesAmong(element.children, chain);
  });
}

export const gatesIn = (gate: Gate): Gate[] => gatesAmong(gate.group.children, gate.chain);

/** Every gate under this one, outer before inner. */
export const gatesUnder = (gate: Gate): Gate[] =>
  gatesIn(gate).flatMap((inner) => [inner, ...gatesUnder(inner)]);

/** The groups and elements whose conditions hold in the probe's state. It opens no hidden group. */
export function shownIn(element: Element, probe: Probe): Element[] {
  if (element.type !== 'group') return [element];
  if (element.condition && !probe.holds(element.condition)) return [];
  return [element, ...element.children.flatMap((child) => shownIn(child, probe))];
}

export const isLeaf = (element: Element): boolean => element.type !== 'group';

export const hasContent = (element: Element): boolean =>
  element.type !== 'group' || element.children.some(hasContent);

/** The groups from the root down to a path, and the element there or the last one on the way. */
export function trailTo(path: string, element: Element): Element[] {
  if (path !== element.path && !path.startsWith(`${element.path}/`)) return [];
  return [
    element,
    ...(element.type === 'group' ? element.children.flatMap((child) => trailTo(path, child)) : []),
  ];
}
