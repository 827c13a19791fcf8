import type { Bounds } from '@boresight/graphics';
import type { Control } from './layout/control.ts';
import type { Layout } from './layout/layout.ts';
import { bottomOf, rightOf } from './rect.ts';

/** How a control's `x`, `y`, `w` and `h` put it on one screen. Lengths are shares of that screen. */
export interface Placement {
  readonly bounds: Bounds;
  /** How far 1 in `x` goes, and 1 in `y`. */
  readonly unit: readonly [x: number, y: number];
  /** A lone control at 0, 0 is shown in the screen's corner, which is not where those numbers lie. */
  readonly isUnplaced: boolean;
  /** What one of its properties comes to. */
  number(name: string): number;
  /** Whether the state gives that property, whatever the config says. */
  isOverridden(name: string): boolean;
  /** What other code would come to on this screen. */
  evaluate(code: string): number | undefined;
}

export function placementOf({ rect, properties, parent }: Control, { root, stage }: Layout): Placement {
  const { width, height } = root.rect;
  const { box } = stage.state.screen;
  return {
    bounds: [rect.x / width, rect.y / height, rightOf(rect) / width, bottomOf(rect) / height],
    unit: [box.width / width, box.height / height],
    isUnplaced: parent?.name === '' && properties.number('x') === 0 && properties.number('y') === 0,
    number: (name) => properties.number(name),
    isOverridden: (name) => properties.override(name) !== undefined,
    evaluate: (code) => stage.evaluator.evaluate(code).value,
  };
}
