import { baseName } from '@boresight/workspace';
import { hashOf } from '../hash.ts';

/** The index counts from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface Selection {
  readonly filters?: readonly string[] | undefined;
  readonly shard?: Shard | undefined;
}

interface Named {
  readonly name: string;
  readonly file: string;
  readonly aliases?: readonly string[];
}

/** A pattern is any part of a name or a file, with `*` for any text. One that ends in `.png` is a whole file. */
export function matches({ name, file }: Named, pattern: string): boolean {
  const wanted = pattern.toLowerCase().replaceAll('\\', '/');
  if (wanted.endsWith('.png') && !wanted.includes('*')) return file.toLowerCase() === wanted;
  return [name, file].some((text) => holdsInOrder(text.toLowerCase(), wanted.split('*')));
}

function holdsInOrder(text: string, parts: readonly string[]): boolean {
  let from = 0;
  return parts.every((part) => {
    const at = text.indexOf(part, from);
    from = at + part.length;
    return at !== -1;
  });
}

export function passesFilters({ name, file, aliases = [] }: Named, { filters = [] }: Selection): boolean {
  const fits = (filter: string): boolean =>
    [name, ...aliases].some((one) => matches({ name: one, file }, filter));
  return filters.length === 0 || filters.some(fits);
}

/** By the file's name without its folder, so that the same page of twin displays is drawn by one shard. */
export function isInShard({ file }: Named, { shard }: Selection): boolean {
  if (!shard) return true;
  const stem = baseName(file).toLowerCase();
  return Number.parseInt(hashOf(stem).slice(0, 8), 16) % shard.count === shard.index - 1;
}
