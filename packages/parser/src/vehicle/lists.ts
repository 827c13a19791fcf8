import type { ConfigClass } from '@boresight/config';

/** The items of an array whose places count, such as `hiddenSelections[]`. */
export function textsIn(configClass: ConfigClass | undefined, property: string): string[] {
  const value = configClass?.value(property);
  return value?.kind === 'array' ? value.items.map((item) => configClass?.toText(item) ?? '') : [];
}

/** The names in an array such as `weapons[]`. */
export const namesIn = (configClass: ConfigClass | undefined, property: string): string[] =>
  textsIn(configClass, property).flatMap((text) => text.trim() || []);
