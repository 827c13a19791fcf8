import type { Budget } from '../machine/budget.ts';
import { HashMap } from './hash-map.ts';
import { checkValueDepth, GameValue, mismatch, type SqfValue, typeNameOf } from './value.ts';

/** As `isEqualTo`: any types, and letter case counts. A nil in an array equals nothing, not even a nil. */
export function isSame(left: SqfValue, right: SqfValue, budget: Budget, depth = 0): boolean {
  if (typeof left !== 'object' || typeof right !== 'object') return left === right;
  if (left === null || right === null) return false;
  if (left === right) return true;
  checkValueDepth(depth);
  if (Array.isArray(left) && Array.isArray(right)) {
    if (left.length !== right.length) return false;
    budget.spend(left.length);
    return left.every((item, at) => isSame(item, right[at]!, budget, depth + 1));
  }
  if (left instanceof HashMap && right instanceof HashMap) {
    if (left.size !== right.size) return false;
    budget.spend(left.size);
    return left.entries().every(([key, value]) => isSame(value, right.get(key) ?? null, budget, depth + 1));
  }
  return left instanceof GameValue && right instanceof GameValue && left.isSame(right);
}

/** As `==`: one type on both sides, letter case ignored, and a null object equals nothing. */
export function equals(left: SqfValue, right: SqfValue): boolean {
  if (typeof left === 'string' && typeof right === 'string') {
    return left === right || (left.length === right.length && left.toLowerCase() === right.toLowerCase());
  }
  if (typeof left === typeof right && typeof left !== 'object') return left === right;
  if (left instanceof GameValue && right instanceof GameValue && left.typeName === right.typeName) {
    return !left.isNull && left.isSame(right);
  }
  throw Array.isArray(left)
    ? mismatch('a value that `==` compares', left)
    : mismatch(`another ${typeNameOf(left)}`, right);
}

export function indexOf(items: readonly SqfValue[], wanted: SqfValue, budget: Budget): number {
  budget.scan(items.length);
  if (typeof wanted !== 'object') return items.indexOf(wanted);
  return items.findIndex((item) => isSame(item, wanted, budget));
}

/** As the unary `+`: arrays and hash maps are copied all the way down. */
export function deepCopy(value: SqfValue, budget: Budget, depth = 0): SqfValue {
  checkValueDepth(depth);
  if (Array.isArray(value)) return budget.made(value.map((item) => deepCopy(item, budget, depth + 1)));
  if (!(value instanceof HashMap)) return value;
  return new HashMap(
    budget.made(value.entries()).map(([key, item]) => [key, deepCopy(item, budget, depth + 1)]),
  );
}
