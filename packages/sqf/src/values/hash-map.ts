import { SqfFault } from '../fault.ts';
import { quoteSqf } from './print.ts';
import { expecting, GameValue, mismatch, type SqfValue } from './value.ts';

export type Entry = [key: SqfValue, value: SqfValue];

const KEY_TYPES = new Set(['CODE', 'CONFIG', 'NAMESPACE', 'SIDE']);

/** The game keeps no order among the keys. This keeps that of insertion, so that runs repeat. */
export class HashMap extends GameValue {
  isFinal = false;
  private readonly byIdentity = new Map<unknown, Entry>();

  constructor(entries: Iterable<Readonly<Entry>> = []) {
    super();
    for (const [key, value] of entries) this.set(key, value);
  }

  get typeName(): string {
    return 'HASHMAP';
  }

  get size(): number {
    return this.byIdentity.size;
  }

  /** Nothing for a key that it lacks, which is not the same as a nil that it holds. */
  get(key: SqfValue): SqfValue | undefined {
    return this.byIdentity.get(identityOf(key))?.[1];
  }

  set(key: SqfValue, value: SqfValue): void {
    this.refuseIfFinal();
    this.byIdentity.set(identityOf(key), [copyOfKey(key), value]);
  }

  delete(key: SqfValue): void {
    this.refuseIfFinal();
    this.byIdentity.delete(identityOf(key));
  }

  /** Copies, so that they can be handed to a script. */
  entries(): Entry[] {
    return Array.from(this.byIdentity.values(), ([key, value]) => [copyOfKey(key), value]);
  }

  toString(): string {
    return quoteSqf(this);
  }

  override includes(key: SqfValue): boolean {
    return this.get(key) !== undefined;
  }

  override retained(): Iterable<SqfValue> {
    return this.byIdentity.values();
  }

  private refuseIfFinal(): void {
    if (this.isFinal) throw new SqfFault('This hash map is final, and cannot be changed');
  }
}

export const asHashMap = expecting(HashMap, 'a hash map');

/** No string of a script starts with a NUL. Numbers print in full, since `str` keeps only six digits. */
function identityOf(key: SqfValue): unknown {
  if (typeof key !== 'object') return key;
  if (key === null || (key instanceof GameValue && !KEY_TYPES.has(key.typeName))) {
    throw mismatch('a key such as a string, a number or an array', key);
  }
  return `\0${quoteSqf(key, String)}`;
}

/** A key must not change when the array that it was made from does. */
const copyOfKey = (key: SqfValue): SqfValue => (Array.isArray(key) ? key.map(copyOfKey) : key);
