import type { Value } from '@boresight/config';
import type { Fault } from './fault-list.ts';
import type { ValueContext } from './numbers.ts';

type Enums = ReadonlyMap<string, number>;

/** What was made of a syntax node. Faults keep their spans and not their lines, which can move on a save. */
export interface Remembered<Result> {
  readonly result: Result;
  readonly faults: readonly Fault[];
}

/** Outlives a load, which shares the nodes of unchanged files with the last. Any number may name an enum constant. */
export class NodeCache<Node extends object, Entry> {
  private enums: Enums = new Map();
  private entries = new WeakMap<Node, Entry>();

  /** What is known to hold under these constants. */
  under(enums: Enums): WeakMap<Node, Entry> {
    if (enums !== this.enums && !areEqual(enums, this.enums)) this.entries = new WeakMap();
    this.enums = enums;
    return this.entries;
  }
}

const areEqual = (a: Enums, b: Enums): boolean =>
  a.size === b.size && [...a].every(([name, value]) => b.get(name) === value);

type Reader<Node, Result> = (value: Node, context: ValueContext) => Result;

/** `read` may depend on the value and the enum constants alone: not on the stringtable, nor on the class. */
export function cachedByNode<Result, Node extends Value = Value>(
  read: Reader<Node, Result>,
): Reader<Node, Result> {
  const cache = new NodeCache<Node, Remembered<Result>>();
  return (value, { config, report }) => {
    const entries = cache.under(config.enums);
    let entry = entries.get(value);
    if (!entry) {
      const faults: Fault[] = [];
      entry = { result: read(value, { config, report: (fault) => void faults.push(fault) }), faults };
      entries.set(value, entry);
    }
    for (const fault of entry.faults) report(fault);
    return entry.result;
  };
}
