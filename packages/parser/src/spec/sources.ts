import type { SourceRef } from '../scene.ts';
import type { SourceSpec, SourceType } from './entry.ts';
import { CONDITIONS } from './sources-condition.ts';
import { FLOAT_SOURCES } from './sources-float.ts';
import { STRING_SOURCES } from './sources-string.ts';
import { VECTOR_SOURCES } from './sources-vector.ts';

/** Every source and condition. Only `weapon` has several entries, one for each of its types. */
export const SOURCES: readonly SourceSpec[] = [
  ...FLOAT_SOURCES,
  ...VECTOR_SOURCES,
  ...STRING_SOURCES,
  ...CONDITIONS,
];

const BY_NAME = new Map<string, SourceSpec[]>();
for (const spec of SOURCES) {
  const name = spec.name.toLowerCase();
  BY_NAME.set(name, [...(BY_NAME.get(name) ?? []), spec]);
}

/** The entry for a name without its index, in any case. Asking for a float also finds a condition. */
export function findSource(name: string, type?: SourceType): SourceSpec | undefined {
  return BY_NAME.get(name.toLowerCase())?.find(
    (spec) => type === undefined || spec.type === type || (type === 'float' && spec.type === 'condition'),
  );
}

/** Reads `speed`, `pylonAmmo3` or `[x]turretWorld`, in any case. Undefined for a word that is no source. */
export function parseSourceName(word: string): SourceRef | undefined {
  const name = word.trim().toLowerCase();
  if (BY_NAME.has(name)) return { name };

  const indexed = /^([a-z]+)(\d{1,9})$/.exec(name);
  if (indexed) {
    const stem = indexed[1]!;
    return BY_NAME.get(stem)?.some((spec) => spec.indexedBy)
      ? { name: stem, index: Number(indexed[2]) }
      : undefined;
  }

  const [, axis, vector = ''] = /^\[([xy])\](\w+)$/.exec(name) ?? [];
  return findSource(vector, 'vector') && { name: vector, component: axis === 'x' ? 'x' : 'y' };
}
