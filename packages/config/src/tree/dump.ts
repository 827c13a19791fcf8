import type { ConfigClass } from '../config-class.ts';
import type { Value } from '../syntax.ts';

type DumpedValue = number | string | readonly DumpedValue[];

/** Keys of our own start with `$`, which no name in a config can. */
export interface DumpedClass {
  readonly [name: string]: DumpedValue | DumpedClass | true;
}

/**
 * A class's own entries in source order, for `JSON.stringify`. `$parent` is the parent as it is written, and
 * `$external` marks a class that is only declared. Text is not evaluated or translated; `+=` is applied.
 */
export function dumpConfig(config: ConfigClass): DumpedClass {
  const entries = new Map<string, DumpedClass[string]>();
  if (config.parentName !== undefined) entries.set('$parent', config.parentName);
  if (!config.isDefined) entries.set('$external', true);
  for (const entry of config.ownEntries()) {
    entries.set(
      entry.name,
      entry.kind === 'class' ? dumpConfig(entry) : dumpValue(config.value(entry.name)!),
    );
  }
  return inOrder(entries);
}

const dumpValue = (value: Value): DumpedValue =>
  value.kind === 'array' ? value.items.map(dumpValue) : value.value;

/** An object lists keys such as `10` first, but order is paint order here. Only a proxy can say otherwise. */
function inOrder(entries: ReadonlyMap<string, DumpedClass[string]>): DumpedClass {
  const object = Object.fromEntries(entries);
  const keys = [...entries.keys()];
  return keys.some((key) => /^\d+$/.test(key)) ? new Proxy(object, { ownKeys: () => keys }) : object;
}
