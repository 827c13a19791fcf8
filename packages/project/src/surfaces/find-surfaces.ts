import { groupsOf } from '@boresight/base';
import type { Display } from '@boresight/display';
import { areasOverlap } from '../arrangement.ts';
import { Surface } from './surface.ts';

/** Each display is a layer of one surface. Both keep the order of the config, and no display is parsed. */
export function findSurfaces(displays: readonly Display[]): Surface[] {
  const order = new Map(displays.map((display, at) => [display, at]));
  const byOrder = (one: Display, other: Display): number => order.get(one)! - order.get(other)!;
  return groupsOf(displays, ({ surface }) => surface)
    .flatMap(screensOn)
    .map((layers) => layers.sort(byOrder))
    .sort((one, other) => byOrder(one[0]!, other[0]!))
    .map((layers) => new Surface(layers));
}

/** Borders can put several screens on the same memory points. A layer that overlaps two makes them one. */
function screensOn(glass: readonly Display[]): Display[][] {
  let screens: Display[][] = [];
  for (const display of glass) {
    const met = screens.filter((layers) => layers.some((layer) => overlap(layer, display)));
    screens = [...screens.filter((layers) => !met.includes(layers)), [...met.flat(), display]];
  }
  return screens;
}

const overlap = (one: Display, other: Display): boolean =>
  one.kind === 'helmet' || !one.area || !other.area || areasOverlap(one.area(), other.area());
