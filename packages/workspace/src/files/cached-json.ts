import type { ZodMiniType } from 'zod/mini';
import type { CacheStore } from '../load-options.ts';

/** Anything damaged, or of another shape, counts as not cached. */
export function cachedJson<Value>(
  cache: CacheStore | undefined,
  key: string,
  schema: ZodMiniType<Value>,
): Value | undefined {
  const text = cache?.get(key);
  if (text === undefined) return undefined;
  try {
    return schema.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}
