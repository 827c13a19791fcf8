import type { ElementNode } from '@boresight/display';
import type { Vec2 } from '@boresight/parser';
import { circlePoints, rotation, scaling, translation } from '../src/edits/geometry/index.ts';
import type { Action } from '../src/edits/index.ts';

/** The same numbers for the same seed, on every machine: the Lehmer generator. */
export class Random {
  constructor(private state: number) {}

  /** From 0 up to 1. */
  next(): number {
    this.state = (this.state * 48271) % 2147483647;
    return this.state / 2147483647;
  }

  between(low: number, high: number): number {
    return Number((low + this.next() * (high - low)).toFixed(3));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.next() * items.length)]!;
  }
}

export const nodesIn = (node: ElementNode): ElementNode[] => [node, ...node.children.flatMap(nodesIn)];

/** Something that a user might do to this element or control. */
export function randomAction(random: Random, { path, type }: ElementNode, isMfd: boolean): Action {
  const point = (low: number, high: number): Vec2 => [random.between(low, high), random.between(low, high)];
  const paths = [path];
  const shift = (): Action => ({ kind: 'move', moves: [{ path, matrix: translation(point(-0.05, 0.05)) }] });
  const factor = random.between(0.6, 1.5);
  const forAll: (() => Action)[] = [
    shift,
    shift,
    shift,
    () => ({ kind: 'move', moves: [{ path, matrix: scaling([factor, factor], point(0, 1)) }] }),
    () => ({ kind: random.pick(['delete', 'duplicate'] as const), paths }),
    () => ({ kind: 'reorder', path, to: random.pick(['back', 'backward', 'forward', 'front'] as const) }),
  ];
  const ownValue = type === 'text' ? { name: 'align', value: 'left' } : { name: 'width', value: 7.5 };
  const forMfds: (() => Action)[] = [
    () => ({ kind: 'move', moves: [{ path, matrix: rotation(random.between(-90, 90), point(0, 1), 1) }] }),
    () => ({ kind: 'set', paths, name: 'color', value: [...point(0, 1), 0.25, 1] }),
    () => ({
      kind: 'set',
      paths,
      ...(type === 'line' || type === 'text' ? ownValue : { name: 'alpha', value: 0.25 }),
    }),
    () => ({ kind: 'group', paths }),
    () => ({
      kind: 'draw',
      into: path,
      shape: { kind: 'line', name: 'Circle', points: circlePoints(point(0, 1), 0.01, 1) },
    }),
  ];
  const forControls = (): Action => ({
    kind: 'set',
    paths,
    name: 'colorText',
    value: [...point(0, 1), 0.25, 1],
  });
  return random.pick([...forAll, ...(isMfd ? forMfds : [forControls])])();
}
