import type { Bone } from '@boresight/parser';
import type { Explanation } from '../explanation.ts';
import type { Position } from '../projection.ts';

export type BoneOf<Type extends Bone['type']> = Bone & { readonly type: Type };

/** A bone, compiled: a function of a point. While it is absent, it moves every point to NaN. */
export interface Joint {
  /** Reads its sources. A bone without any has no `pose`, and is folded into its points. */
  pose?(): void;
  move(point: Position): void;
  explain(): Explanation;
}

/** The `move` of a bone that only shifts points. */
export function shiftBy(shift: Position): Joint['move'] {
  return (point) => {
    point.x += shift.x;
    point.y += shift.y;
  };
}
