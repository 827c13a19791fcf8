import type { Value } from '@boresight/config';
import type { Fault } from './fault-list.ts';
import type { ValueContext } from './numbers.ts';

type Enums = ReadonlyMap<string, number>;
type Reader<Result> = (value: Value, context: ValueContext) => Result;

/**
 * Remembers what `read` made of each value, so that after a save only the changed file's values are read.
 * `read` may depend on the value and the enum constants alone: not on the stringtable, nor on the class.
 */
export function cachedByNode<Result>(read: Reader<Result>): Reader<Result> {
  let enums: Enums = new Map();
  let results = new WeakMap<Value, Result>();
  // Faults keep their spans and not their lines, which can move while the node stays.
  let faultsByNode = new WeakMap<Value, Fault[]>();

  function readAnew(value: Value, { config }: ValueContext): Result {
    const faults: Fault[] = [];
    const result = read(value, { config, report: (fault) => void faults.push(fault) });
    results.set(value, result);
    if (faults.length > 0) faultsByNode.set(value, faults);
    return result;
  }

  return (value, context) => {
    const current = context.config.enums;
    if (current !== enums && !areEqual(current, enums)) {
      results = new WeakMap();
      faultsByNode = new WeakMap();
    }
    enums = current;
    const result = results.get(value) ?? readAnew(value, context);
    faultsByNode.get(value)?.forEach(context.report);
    return result;
  };
}

const areEqual = (a: Enums, b: Enums): boolean =>
  a.size === b.size && [...a].every(([name, value]) => b.get(name) === value);
