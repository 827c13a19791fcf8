import type { Contact } from '@boresight/flight';
import type { Mesh } from '@boresight/graphics';
import type { Palette, Stuff } from './palettes.ts';
import { type Block, ShapeBuilder } from './shape-builder.ts';

export type ShapeName = Contact['kind'] | 'waypoint';

const pair = ([right, ...rest]: Block): Block[] => [
  [right, ...rest],
  [-right, ...rest],
];

const PERSON: readonly Block[] = [
  ...pair([0.13, 0, 0, 0.2, 0.9, 0.25]),
  [0, 0.9, 0, 0.5, 0.6, 0.3, 0.62, 0.3],
  [0, 1.55, 0, 0.24, 0.27, 0.26],
];

/** At their true sizes. What flies is centred on its place, and the rest stand on it. */
const SHAPES: Readonly<Record<ShapeName, readonly [Stuff, readonly Block[]]>> = {
  tank: [
    'vehicle',
    [
      ...pair([1.45, 0, 0, 0.7, 1, 5.6, 0.7, 7.2]),
      [0, 0.9, 0, 3.6, 0.7, 7.4, 3.2, 6],
      [0, 1.6, -0.4, 2.8, 0.9, 3.6, 2.1, 2.6],
      [0, 1.95, 3.6, 0.25, 0.25, 4.8],
    ],
  ],
  car: [
    'vehicle',
    [
      ...[-2.6, -1.3, 2.5].flatMap((forward) => pair([1.05, 0, forward, 0.45, 1.1, 1.1])),
      [0, 0.8, 0, 2.3, 0.4, 7.4],
      [0, 1.2, 2.7, 2.4, 1.5, 2, 2.2, 1.5],
      [0, 1.2, -1.2, 2.5, 2.1, 5, 2.1, 5],
    ],
  ],
  static: [
    'vehicle',
    [
      [0, 0, 0, 3.2, 1.4, 8],
      [0, 1.4, 2.4, 0.6, 2.4, 0.6],
      [0, 3.8, 2.4, 4.2, 2.2, 0.4],
      ...[-2.8, -1.4].flatMap((forward) => pair([0.7, 1.4, forward, 0.8, 6, 0.8])),
    ],
  ],
  man: ['vehicle', PERSON],
  nvg: ['vehicle', PERSON],
  airplane: [
    'aircraft',
    [
      [0, -0.8, -1, 2, 1.6, 13, 1.3, 12],
      [0, -0.5, 7, 0.9, 0.9, 4, 0.4, 3],
      [0, 0.8, 3.4, 0.9, 0.7, 3.4, 0.5, 1.4],
      [0, -0.15, -0.4, 6, 0.3, 4.6],
      [0, -0.15, -1.7, 11.5, 0.25, 2],
      [0, -0.1, -6.6, 6, 0.2, 1.7],
      [0, 0.8, -5.8, 0.3, 3, 3.2, 0.15, 1.1],
    ],
  ],
  heli: [
    'aircraft',
    [
      [0, -1.1, 0.8, 2, 2.2, 7, 1.5, 4.6],
      [0, -0.1, -5.6, 0.6, 0.7, 7.4],
      [0, 0.3, -8.8, 0.2, 2.2, 1.4, 0.2, 0.7],
      [0, 1.1, 0, 0.35, 0.8, 0.35],
      [0, 1.9, 0, 14, 0.12, 0.55],
      [0, 1.9, 0, 0.55, 0.12, 14],
      ...pair([1.2, -1.7, 0.8, 0.15, 0.15, 4.4]),
    ],
  ],
  missile: [
    'aircraft',
    [
      [0, -0.2, 0, 0.4, 0.4, 4.5],
      [0, -0.03, -1.9, 1.4, 0.06, 0.6],
      [0, -0.7, -1.9, 0.06, 1.4, 0.6],
    ],
  ],
  laser: ['marker', [[0, 0, 0, 1.5, 1, 1.5, 0, 0]]],
  unknown: ['vehicle', [[0, 0, 0, 2.5, 2.6, 6]]],
  // No such thing stands in the game. Its tip is on the waypoint.
  waypoint: ['marker', [[0, 0, 0, 0, 45, 0, 22, 22]]],
};

export function contactMeshes(
  name: ShapeName,
  course: number,
  isDestroyed: boolean,
  palette: Palette,
): Mesh[] {
  const [stuff, blocks] = SHAPES[name];
  const builder = new ShapeBuilder();
  builder.moveTo([0, 0, 0], course);
  for (const block of blocks) builder.block(block, palette[isDestroyed ? 'wreck' : stuff], true);
  return builder.finish({ isUnlit: stuff === 'marker' });
}
