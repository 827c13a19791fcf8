import type { ConfigClass } from '@boresight/config';
import type { Placement } from '@boresight/gui';
import { boundsOfPoints, cornersOf, turns } from '../geometry/matrix.ts';
import type { Coordinate, Motion, Part } from './part.ts';

const PROPERTIES = ['x', 'y', 'w', 'h'] as const;

/** What a control holds is placed from its corner, and so follows by itself. */
export function controlPart(owner: ConfigClass, placement: Placement): Part {
  const { bounds, unit } = placement;
  const coordinates = PROPERTIES.map((property, at): Coordinate => {
    const axis = at % 2;
    const measure = (box: readonly number[]): number => (at < 2 ? box[axis]! : box[axis + 2]! - box[axis]!);
    const change = ({ moved }: Motion): number =>
      (measure(boundsOfPoints(cornersOf(bounds).map(moved))) - measure(bounds)) / unit[axis]!;
    // A base class that is built in has no text to keep.
    const standIn = {
      kind: 'number',
      value: placement.number(property),
      source: NOWHERE,
      start: 0,
      end: 0,
    } as const;
    return { property, value: owner.value(property) ?? standIn, gain: unit[axis]!, change };
  });

  function refusal(motion: Motion): string | undefined {
    if (turns(motion.matrix)) return 'A control cannot be turned.';
    if (placement.isUnplaced && coordinates.slice(0, 2).some(({ change }) => Math.abs(change(motion)) > 1e-9))
      return `${owner.name} has no place of its own, and is put by whatever creates it.`;
    const pinned = coordinates.find(
      ({ property, change }) => placement.isOverridden(property) && Math.abs(change(motion)) > 1e-9,
    );
    return pinned && `The state sets ${pinned.property} of ${owner.name}. Release that first.`;
  }
  return { owner, coordinates, refusal };
}

const NOWHERE: Coordinate['value']['source'] = {
  locate: () => ({ file: '', line: 1, column: 1, offset: 0, length: 0, macros: [] }),
  constantsIn: () => [],
};
