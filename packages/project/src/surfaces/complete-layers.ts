import type { Completion, Display, State } from '@boresight/display';
import { namesWarning } from '@boresight/engine';

/** Adds to a state what each layer needs to show something, unless that spoils what the others show. */
export function completeLayers(layers: readonly Display[], given: State): Completion {
  const guesses = new Set<string>();
  let set = given;
  for (const layer of layers) {
    const completion = layer.complete(set);
    const hasRivals = layers.length > 1 && completion.guesses.length > 0;
    if (hasRivals && spoils(layer, layers, set, completion.set)) continue;
    set = completion.set;
    for (const guess of completion.guesses) guesses.add(guess);
  }
  return { set, guesses: [...guesses] };
}

/** A layer of warnings stays off. So does one whose page would replace a fuller page of the others. */
function spoils(layer: Display, layers: readonly Display[], before: State, after: State): boolean {
  if (namesWarning(layer.configClass.name) && itemCount([layer], before) === 0) return true;
  return itemCount(layers, after) < itemCount(layers, before);
}

const itemCount = (layers: readonly Display[], set: State): number =>
  layers.reduce((count, layer) => count + layer.draw({ set, timeSeconds: 0 }).itemCount, 0);
