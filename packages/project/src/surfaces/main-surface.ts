import type { ConfigClass } from '@boresight/config';
import type { Display } from '@boresight/display';
import { MfdDisplay } from '@boresight/engine';
import type { Surface } from './surface.ts';

// Everything here is judged from the class tree, since parsing every display would take seconds.

/** Surfaces with this many classes count as equally rich, so that the largest need not be walked to the end. */
const RICH_CLASS_COUNT = 2000;

const PREFERENCES: readonly ((layer: Display) => boolean)[] = [
  (layer) => isPilots(layer) && isLookedThrough(layer),
  (layer) => layer instanceof MfdDisplay,
  ({ kind }) => kind === 'title',
  ({ kind }) => kind === 'dialog',
];

/** What an artist came for: the pilot's HUD or helmet, else the richest screen, else an overlay or a dialog. */
export function mainSurface(surfaces: readonly Surface[]): Surface | undefined {
  for (const isPreferred of PREFERENCES) {
    const richest = richestOf(surfaces.filter(({ displays }) => displays.some(isPreferred)));
    if (richest) return richest;
  }
  return surfaces.find(({ kind }) => kind !== 'dialog') ?? surfaces[0];
}

const isPilots = (layer: Display): boolean =>
  layer instanceof MfdDisplay && layer.found.turretPath.length === 0;

/** Mods name any screen `AirplaneHUD`, so the memory points have the say where there are some. */
export function isLookedThrough({ kind, configClass }: Display): boolean {
  if (kind === 'helmet' || configClass.number('enableParallax')) return true;
  return /hud/i.test(configClass.text('topLeft') || configClass.name) || /^hud/i.test(configClass.name);
}

/** Of those with something in them. */
function richestOf(surfaces: readonly Surface[]): Surface | undefined {
  let richest: Surface | undefined;
  let mostClasses = 0;
  for (const surface of surfaces) {
    const count = classCount(surface);
    if (count > mostClasses) [richest, mostClasses] = [surface, count];
    if (count === RICH_CLASS_COUNT) break;
  }
  return richest;
}

function classCount({ displays }: Surface): number {
  const found = displays.flatMap(({ configClass }) => {
    const drawing = configClass.child('Draw');
    return classesIn(drawing ?? configClass);
  });
  for (let at = 0; at < found.length && found.length < RICH_CLASS_COUNT; at++) {
    found.push(...classesIn(found[at]!));
  }
  return Math.min(found.length, RICH_CLASS_COUNT);
}

/** Its own classes or, if it only renames its parent, that one's. */
function classesIn(holder: ConfigClass): readonly ConfigClass[] {
  const own = holder.ownClasses();
  return own.length === 0 && holder.parent ? classesIn(holder.parent) : own;
}
