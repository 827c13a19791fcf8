import type { ConfigClass } from '@boresight/config';

/** The names in an array such as `weapons[]`. */
export function namesIn(configClass: ConfigClass | undefined, property: string): string[] {
  const value = configClass?.value(property);
  return value?.kind === 'array'
    ? value.items.flatMap((item) => configClass?.toText(item)?.trim() || [])
    : [];
}
