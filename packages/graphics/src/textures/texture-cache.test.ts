import { expect, it } from 'vitest';
import { BudgetedCache } from './texture-cache.ts';

function cacheOfTenBytes() {
  const cache = new BudgetedCache(10);
  const released = [];
  return { cache, released, add: (key, bytes) => cache.add(key, key, bytes, () => released.push(key)) };
}

it('drops what has gone unused the longest, and no more than it must', () => {
  const { cache, released, add } = cacheOfTenBytes();
  for (const key of 'abc') add(key, 3);
  cache.get('a');
  add('d', 4);
  expect([released, cache.bytes, cache.get('b'), cache.get('a')]).toEqual([['b'], 10, undefined, 'a']);
});

it('keeps a value that is larger than the budget, alone', () => {
  const { cache, released, add } = cacheOfTenBytes();
  add('a', 1);
  add('huge', 11);
  expect([released, cache.get('huge')]).toEqual([['a'], 'huge']);
});

it('releases everything when it is cleared', () => {
  const { cache, released, add } = cacheOfTenBytes();
  add('a', 1);
  add('weightless', 0);
  cache.clear();
  expect([released, cache.bytes]).toEqual([['a', 'weightless'], 0]);
});
