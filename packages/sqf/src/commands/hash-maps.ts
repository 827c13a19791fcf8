import type { Commands } from '../machine/command-set.ts';
import type { Outcome } from '../machine/outcome.ts';
import { scramble } from '../machine/random-numbers.ts';
import type { Thread } from '../machine/thread.ts';
import { asCode } from '../values/code.ts';
import { asHashMap, type Entry, HashMap } from '../values/hash-map.ts';
import { quoteSqf } from '../values/print.ts';
import { asArray, asBoolean, type SqfValue } from '../values/value.ts';

const entriesIn = (pairs: SqfValue | undefined): Entry[] =>
  asArray(pairs).map((pair) => [asArray(pair)[0] ?? null, asArray(pair)[1] ?? null]);

const zipped = (keys: SqfValue | undefined, values: SqfValue | undefined): Entry[] =>
  asArray(keys).map((key, at) => [key, asArray(values)[at] ?? null]);

function setAll(map: HashMap, entries: readonly Entry[], { budget }: Thread): HashMap {
  budget.grow(map.size, entries.length);
  for (const [key, value] of entries) map.set(key, value);
  return map;
}

/** Says whether the key was there. */
export function setInHashMap(
  map: HashMap,
  [key = null, value = null, onlyIfNew]: readonly SqfValue[],
  { budget }: Thread,
): boolean {
  const wasThere = map.includes(key);
  if (!wasThere) budget.grow(map.size, 1);
  if (!wasThere || !asBoolean(onlyIfNew ?? false)) map.set(key, value);
  return wasThere;
}

export function deleteFromHashMap(map: HashMap, key: SqfValue): SqfValue {
  const value = map.get(key) ?? null;
  map.delete(key);
  return value;
}

/** Pairs; or `[false, pairs]`; or `[true, [keys, values]]`. */
export function insertInHashMap(map: HashMap, items: SqfValue[], thread: Thread): null {
  const [isSplit, lists] = items;
  if (isSplit === true) setAll(map, zipped(asArray(lists)[0], asArray(lists)[1]), thread);
  else setAll(map, entriesIn(isSplit === false ? lists : items), thread);
  return null;
}

function merge(target: SqfValue, operand: SqfValue, thread: Thread): null {
  const [other, overwrites = false] = Array.isArray(operand) ? operand : [operand];
  const map = asHashMap(target);
  setAll(
    map,
    asHashMap(other)
      .entries()
      .filter(([key]) => asBoolean(overwrites) || !map.includes(key)),
    thread,
  );
  return null;
}

/** `query` is `[key, fallback, keepsFallback]`. */
function getOr(
  operand: SqfValue,
  query: SqfValue,
  thread: Thread,
  makeFallback: (key: SqfValue, given: SqfValue) => Outcome,
): Outcome {
  const map = asHashMap(operand);
  const [key = null, fallback = null, keepsFallback = false] = asArray(query);
  const found = map.get(key);
  if (found !== undefined) return found;
  return thread.after(makeFallback(key, fallback), (value) => {
    if (asBoolean(keepsFallback)) setAll(map, [[key, value]], thread);
    return value;
  });
}

const column = (map: SqfValue, part: 0 | 1, { budget }: Thread): SqfValue[] =>
  budget.made(
    asHashMap(map)
      .entries()
      .map((entry) => entry[part]),
  );

export const splitEntries = (map: SqfValue, thread: Thread): SqfValue[] => [
  column(map, 0, thread),
  column(map, 1, thread),
];

/** The game's hash is its own. This one is as stable, and as long. */
function hashValue(value: SqfValue, { budget }: Thread): string {
  const text = budget.made(quoteSqf(value, String));
  let [low, high] = [0, 1];
  for (let at = 0; at < text.length; at++) {
    low = scramble(low ^ text.charCodeAt(at));
    high = scramble(high + low);
  }
  return (low.toString(36).padStart(7, '0') + high.toString(36).padStart(7, '0')).slice(-11);
}

export const hashMaps: Commands = {
  nullary: { createHashMap: () => new HashMap() },
  unary: {
    createHashMapFromArray: (pairs, thread) => setAll(new HashMap(), entriesIn(pairs), thread),
    keys: (map, thread) => column(map, 0, thread),
    values: (map, thread) => column(map, 1, thread),
    hashValue,
  },
  binary: {
    createHashMapFromArray: (keys, values, thread) => setAll(new HashMap(), zipped(keys, values), thread),
    get: (map, key) => asHashMap(map).get(key) ?? null,
    getOrDefault: (map, query, thread) => getOr(map, query, thread, (_, fallback) => fallback),
    getOrDefaultCall: (map, query, thread) =>
      getOr(map, query, thread, (key, code) => thread.call(asCode(code), [key, map])),
    merge,
    toArray: (map, isSplit, thread) =>
      asBoolean(isSplit) ? splitEntries(map, thread) : thread.budget.made(asHashMap(map).entries()),
  },
};
