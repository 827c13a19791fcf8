import type { Display } from '@boresight/display';
import { itemsOf } from '@boresight/graphics';
import type { Case } from './case.ts';

/**
 * The state that opens one layer's page can switch off part of another layer. Gives those cases of the layers
 * alone that draw an element which no case of the whole surface does, so that no element loses its cover.
 */
export function casesForHiddenElements(ofSurface: readonly Case[], ofLayers: readonly Case[]): Case[] {
  const drawn = new Map<Display, Set<string>>();

  function addsElements({ shot: newShot }: Case): boolean {
    const { shot, timeSeconds } = newShot();
    let addsAny = false;
    for (const [at, list] of shot.draw(timeSeconds).entries()) {
      const display = shot.displays[at]!;
      const elements = drawn.get(display) ?? new Set();
      const countBefore = elements.size;
      for (const { element } of itemsOf(list)) elements.add(element);
      drawn.set(display, elements);
      addsAny ||= elements.size > countBefore;
    }
    return addsAny;
  }

  for (const one of ofSurface) addsElements(one);
  return ofLayers
    .filter(addsElements)
    .map((one) => ({ ...one, name: `${one.name} (alone)`, file: one.file.replace(/\.png$/, '+alone.png') }));
}
