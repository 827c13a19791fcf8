import type { Commands } from '../machine/command-set.ts';
import { noiseAt, scramble } from '../machine/random-numbers.ts';
import type { Thread } from '../machine/thread.ts';
import { asArray, asNumber, type SqfValue } from '../values/value.ts';

// The numbers are spread as the game's are, but are not the same ones.

function random(range: SqfValue, { machine: { random } }: Thread): number {
  if (!Array.isArray(range)) return Math.fround(random.next() * asNumber(range));
  const [low, middle, high] = [asNumber(range[0]), asNumber(range[1]), asNumber(range[2])];
  // The mean of four makes a bell, from -1 to 1.
  const bell = (random.next() + random.next() + random.next() + random.next()) / 2 - 1;
  return Math.fround(middle + bell * (bell < 0 ? middle - low : high - middle));
}

/** Always the same for one seed, or for one seed and place. */
function seeded(seed: SqfValue, range: SqfValue): number {
  if (!Array.isArray(range)) return Math.fround(noiseAt(Math.trunc(asNumber(seed))) * asNumber(range));
  return noiseAt(
    [seed, ...range.slice(0, 2)].reduce<number>((mixed, part) => scramble(mixed ^ asNumber(part)), 0),
  );
}

function selectWeighted(
  values: readonly SqfValue[],
  given: readonly SqfValue[],
  { machine, budget }: Thread,
): SqfValue {
  const weights = budget.made(given.slice(0, values.length).map(asNumber));
  let left = machine.random.next() * weights.reduce((sum, weight) => sum + weight, 0);
  for (const [at, weight] of weights.entries()) {
    left -= weight;
    if (left < 0) return values[at]!;
  }
  return null;
}

const everyOther = (items: SqfValue, first: 0 | 1): SqfValue[] =>
  asArray(items).filter((_, at) => at % 2 === first);

export const randomness: Commands = {
  unary: {
    random,
    selectRandom: (items, { machine }) =>
      asArray(items)[Math.floor(machine.random.next() * asArray(items).length)] ?? null,
    selectRandomWeighted: (pairs, thread) =>
      selectWeighted(everyOther(pairs, 0), everyOther(pairs, 1), thread),
  },
  binary: {
    random: seeded,
    selectRandomWeighted: (values, weights, thread) =>
      selectWeighted(asArray(values), asArray(weights), thread),
  },
};
