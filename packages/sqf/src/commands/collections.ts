import { SqfFault } from '../fault.ts';
import type { Commands } from '../machine/command-set.ts';
import type { Outcome } from '../machine/outcome.ts';
import type { Thread } from '../machine/thread.ts';
import { Code } from '../values/code.ts';
import { indexOf } from '../values/compare.ts';
import { HashMap } from '../values/hash-map.ts';
import { asArray, asNumber, asString, GameValue, type SqfValue } from '../values/value.ts';
import { asIndex, deleteFromArray, insertInArray, setInArray } from './arrays.ts';
import { deleteFromHashMap, insertInHashMap, setInHashMap } from './hash-maps.ts';
import { filterBy } from './iteration.ts';
import { countText, findInText, insertInText, reverseText, selectText } from './text-positions.ts';

// The commands that take arrays, strings and hash maps alike.

const membersOf = (collection: SqfValue): readonly SqfValue[] =>
  (collection instanceof GameValue && collection.members) || asArray(collection);

/** A negative index counts from the end. */
function elementAt(collection: SqfValue, position: SqfValue): SqfValue {
  const items = membersOf(collection);
  const given = typeof position === 'boolean' ? Number(position) : asIndex(position);
  const index = given < 0 ? given + items.length : given;
  // The game allows one step past the end, and gives nil there.
  if (index >= 0 && index <= items.length) return items[index] ?? null;
  throw new SqfFault(`Index ${given} lies outside an array of ${items.length}`);
}

function select(collection: SqfValue, selector: SqfValue, thread: Thread): Outcome {
  if (selector instanceof Code) return filterBy(collection, selector, thread);
  if (!Array.isArray(selector)) return elementAt(collection, selector);
  const start = asIndex(selector[0]);
  const length = selector.length > 1 ? asIndex(selector[1]) : Number.POSITIVE_INFINITY;
  if (typeof collection === 'string') return selectText(collection, start, length, thread);
  return thread.budget.made(start < 0 || length < 0 ? [] : asArray(collection).slice(start, start + length));
}

function count(collection: SqfValue, thread: Thread): number {
  if (typeof collection === 'string') return countText(collection, thread);
  return collection instanceof HashMap ? collection.size : membersOf(collection).length;
}

function find(collection: SqfValue, wanted: SqfValue, thread: Thread): number {
  if (typeof collection !== 'string') return indexOf(asArray(collection), wanted, thread.budget);
  const [text, start = 0] = Array.isArray(wanted) ? wanted : [wanted];
  return findInText(collection, asString(text), asNumber(start), thread);
}

function isIn(wanted: SqfValue, collection: SqfValue, thread: Thread): boolean {
  return collection instanceof GameValue
    ? collection.includes(wanted)
    : find(collection, wanted, thread) >= 0;
}

function insert(collection: SqfValue, operand: SqfValue, thread: Thread): SqfValue {
  const items = asArray(operand);
  if (typeof collection === 'string')
    return insertInText(collection, asIndex(items[0]), asString(items[1]), thread);
  return collection instanceof HashMap
    ? insertInHashMap(collection, items, thread)
    : insertInArray(asArray(collection), items, thread);
}

function reverse(collection: SqfValue, thread: Thread): SqfValue {
  if (typeof collection === 'string') return reverseText(collection, thread);
  thread.budget.scan(asArray(collection).reverse().length);
  return null;
}

export const collections: Commands = {
  unary: { count, reverse },
  binary: {
    '#': elementAt,
    select,
    find,
    in: isIn,
    insert,
    set: (collection, operand, thread) =>
      collection instanceof HashMap
        ? setInHashMap(collection, asArray(operand), thread)
        : setInArray(asArray(collection), asArray(operand), thread),
    deleteAt: (collection, position, thread) =>
      collection instanceof HashMap
        ? deleteFromHashMap(collection, position)
        : deleteFromArray(asArray(collection), position, thread),
  },
};
