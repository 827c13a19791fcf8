import type { Color } from '@boresight/graphics';
import type { Outline } from './flatten.ts';

// What is left of a drawing once its styles and transforms are worked out. Lengths are in heights of the display.

export interface Fill {
  readonly kind: 'fill';
  readonly name: string;
  readonly color: Color;
  readonly faces: readonly Outline[];
}

export interface Stroke {
  readonly kind: 'stroke';
  readonly name: string;
  readonly color: Color;
  readonly outlines: readonly Outline[];
  readonly width: number;
  readonly isDashed: boolean;
}

export interface Group {
  readonly kind: 'group';
  readonly name: string;
  readonly figures: readonly Figure[];
}

export type Figure = Fill | Stroke | Group;

export const leavesOf = (figure: Figure): (Fill | Stroke)[] =>
  figure.kind === 'group' ? figure.figures.flatMap(leavesOf) : [figure];

export const pointsOf = (leaf: Fill | Stroke): Outline =>
  (leaf.kind === 'fill' ? leaf.faces : leaf.outlines).flat();
