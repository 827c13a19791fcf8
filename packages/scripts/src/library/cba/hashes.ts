import { asArray, isSame, mismatch, type SqfValue, type Thread } from '@boresight/sqf';
import type { StandIns } from '../stand-in.ts';

const MARK = '#CBA_HASH#';

/** An array, so that scripts can store and copy it like one. */
type Hash = [mark: typeof MARK, keys: SqfValue[], values: SqfValue[], fallback: SqfValue];

const isHash = (value: SqfValue | undefined): value is Hash =>
  Array.isArray(value) && value[0] === MARK && Array.isArray(value[1]) && Array.isArray(value[2]);

function asHash(value: SqfValue | undefined): Hash {
  if (isHash(value)) return value;
  throw mismatch('a CBA hash', value ?? null);
}

function indexIn([, keys]: Hash, key: SqfValue | undefined, { budget }: Thread): number {
  budget.scan(keys.length);
  return keys.findIndex((other) => isSame(other, key ?? null, budget));
}

/** A key whose value is the hash's default is not kept. */
function set(hash: Hash, key: SqfValue | undefined, value: SqfValue, thread: Thread): Hash {
  const [, keys, values, fallback] = hash;
  const at = indexIn(hash, key, thread);
  if (value === fallback || isSame(value, fallback, thread.budget)) {
    if (at >= 0) for (const list of [keys, values]) list.splice(at, 1);
  } else if (at >= 0) values[at] = value;
  else {
    thread.budget.grow(keys.length, 1);
    keys.push(key ?? null);
    values.push(value);
  }
  return hash;
}

/** CBA's tables from before the game had hash maps. */
export const CBA_HASHES: StandIns = {
  CBA_fnc_hashCreate: ([pairs = [], fallback = null], thread) =>
    asArray(pairs).reduce<Hash>(
      (hash, pair) => set(hash, asArray(pair)[0], asArray(pair)[1] ?? null, thread),
      [MARK, [], [], fallback],
    ),
  CBA_fnc_hashSet: ([hash, key, value = null], thread) => set(asHash(hash), key, value, thread),
  CBA_fnc_hashRem: ([hash, key], thread) => set(asHash(hash), key, asHash(hash)[3], thread),
  CBA_fnc_hashGet: ([given, key], thread) => {
    const hash = asHash(given);
    const [, , values, fallback] = hash;
    const at = indexIn(hash, key, thread);
    return at >= 0 ? values[at] : Array.isArray(fallback) ? [...fallback] : fallback;
  },
  CBA_fnc_hashHasKey: ([hash, key], thread) => indexIn(asHash(hash), key, thread) >= 0,
  CBA_fnc_hashKeys: ([hash]) => [...asHash(hash)[1]],
  CBA_fnc_hashValues: ([hash]) => [...asHash(hash)[2]],
  CBA_fnc_hashSize: ([hash]) => (isHash(hash) ? hash[1].length : -1),
  CBA_fnc_isHash: ([hash]) => isHash(hash),
};
