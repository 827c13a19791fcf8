import { SqfFault } from '../fault.ts';
import type { Budget } from '../machine/budget.ts';
import type { Commands } from '../machine/command-set.ts';
import type { Thread } from '../machine/thread.ts';
import { deepCopy, indexOf } from '../values/compare.ts';
import { asArray, asBoolean, asNumber, checkValueDepth, type SqfValue } from '../values/value.ts';

/** A half rounds down, unlike with `round`. */
export const asIndex = (value: SqfValue | undefined): number => Math.ceil(asNumber(value) - 0.5) || 0;

function refuseItself(items: readonly SqfValue[], value: SqfValue): void {
  if (value === items) throw new SqfFault('An array cannot hold itself');
}

function resizeTo(items: SqfValue[], length: number, budget: Budget, filler: SqfValue = null): void {
  if (length < 0) throw new SqfFault(`An array cannot have ${length} elements`);
  budget.grow(items.length, length - items.length);
  while (items.length < length) items.push(deepCopy(filler, budget));
  items.length = length;
}

export function setInArray(
  items: SqfValue[],
  [position, value = null]: readonly SqfValue[],
  { budget }: Thread,
): null {
  const given = asIndex(position);
  const index = given < 0 ? given + items.length : given;
  if (index < 0) throw new SqfFault(`Index ${given} lies outside an array of ${items.length}`);
  refuseItself(items, value);
  if (index >= items.length) resizeTo(items, index + 1, budget);
  items[index] = value;
  return null;
}

/** One index outside the array removes nothing, and that includes the -1 of `find`. In a list, -1 is the last. */
export function deleteFromArray(items: SqfValue[], position: SqfValue, { budget }: Thread): SqfValue {
  budget.scan(items.length);
  if (!Array.isArray(position))
    return asIndex(position) < 0 ? null : (items.splice(asIndex(position), 1)[0] ?? null);
  const indexes = position.map(asIndex).map((index) => (index < 0 ? index + items.length : index));
  const removed = indexes.map((index) => items[index] ?? null);
  budget.scan(items.length * indexes.length);
  for (const index of new Set(indexes.sort((a, b) => b - a))) if (index >= 0) items.splice(index, 1);
  return removed;
}

/** -1 is the end, and -2 before the last. */
export function insertInArray(
  items: SqfValue[],
  [position, values, isUnique]: readonly SqfValue[],
  thread: Thread,
): null {
  const given = asIndex(position);
  const all = asArray(values);
  const added = asBoolean(isUnique ?? false)
    ? distinct(all, thread.budget).filter((value) => indexOf(items, value, thread.budget) < 0)
    : [...all];
  const tail = items.splice(given < 0 ? Math.max(0, given + items.length + 1) : given);
  return append(items, added.concat(tail), thread);
}

function append(operand: SqfValue, more: SqfValue, { budget }: Thread): null {
  const [items, added] = [asArray(operand), asArray(more)];
  const { length } = added;
  budget.grow(items.length, length);
  for (let at = 0; at < length; at++) {
    refuseItself(items, added[at]!);
    items.push(added[at]!);
  }
  return null;
}

function pushBack(operand: SqfValue, value: SqfValue, { budget }: Thread): number {
  const items = asArray(operand);
  refuseItself(items, value);
  budget.grow(items.length, 1);
  return items.push(value) - 1;
}

const distinct = (items: readonly SqfValue[], budget: Budget): SqfValue[] =>
  items.filter((item, at) => item !== null && indexOf(items, item, budget) === at);

function flattenInto(flat: SqfValue[], value: SqfValue, budget: Budget, depth: number): SqfValue[] {
  checkValueDepth(depth);
  budget.grow(flat.length, 1);
  if (Array.isArray(value)) for (const item of value) flattenInto(flat, item, budget, depth + 1);
  else flat.push(value);
  return flat;
}

/** Numbers by size, strings by their characters, and arrays by their first elements that differ. */
function compare(left: SqfValue | undefined, right: SqfValue | undefined, isInner = false): number {
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  if (typeof left === 'string' && typeof right === 'string')
    return Number(left > right) - Number(left < right);
  if (isInner || !Array.isArray(left) || !Array.isArray(right)) return 0;
  for (let at = 0; at < left.length; at++) {
    const order = compare(left[at], right[at], true);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

function sort(operand: SqfValue, isAscending: SqfValue, { budget }: Thread): null {
  const direction = asBoolean(isAscending) ? 1 : -1;
  asArray(operand).sort((left, right) => {
    budget.spend(1 + (Array.isArray(left) ? left.length >>> 3 : 0));
    return direction * compare(left, right);
  });
  return null;
}

export const arrays: Commands = {
  unary: { flatten: (items, { budget }) => flattenInto([], asArray(items), budget, 0) },
  binary: {
    pushBack,
    pushBackUnique: (items, value, thread) =>
      indexOf(asArray(items), value, thread.budget) < 0 ? pushBack(items, value, thread) : -1,
    append,
    sort,
    resize: (items, operand, { budget }) => {
      const [length, filler] = Array.isArray(operand) ? operand : [operand];
      resizeTo(asArray(items), asIndex(length), budget, filler);
      return null;
    },
    deleteRange: (items, range, { budget }) => {
      const [start, count] = asArray(range);
      budget.scan(asArray(items).length);
      const first = asIndex(start);
      asArray(items).splice(Math.max(0, first), asIndex(count) + Math.min(0, first));
      return null;
    },
    arrayIntersect: (left, right, { budget }) =>
      budget.made(
        distinct(asArray(left), budget).filter((item) => indexOf(asArray(right), item, budget) >= 0),
      ),
    findAny: (items, wanted, { budget }) =>
      asArray(items).findIndex((item) => indexOf(asArray(wanted), item, budget) >= 0),
  },
};
