import { once } from '@boresight/base';
import type { Expression } from '@boresight/config';
import type { State } from '@boresight/display';
import { mergeStates } from '@boresight/display';
import type { Instruments } from '../sources/instruments.ts';
import { candidatesFor } from './candidates.ts';
import { Probe } from './probe.ts';
import { stateKeyOf } from './state-key.ts';
import { factorsOf, variablesIn } from './terms.ts';

const MOST_KEYS_CHANGED = 12;
/** Counted, not timed, so that pages are the same on every machine. */
const MOST_TRIALS = 4000;
const NOTHING: ReadonlySet<string> = new Set();

/** Finds states in which conditions hold. */
export class Solver {
  /** Answers for a whole state, with sources that depend on each other. */
  readonly probe: Probe;
  private readonly scratch: () => Probe;

  constructor(createInstruments: () => Instruments) {
    this.probe = new Probe(createInstruments());
    this.scratch = once(() => new Probe(createInstruments()));
  }

  /** `from`, with as few keys changed as make every condition hold. Variables in `fixed` stay as they are. */
  solve(conditions: readonly Expression[], from: State, fixed = NOTHING): State | undefined {
    const scratch = this.scratch().in(from);
    if (scratch.holdsAll(conditions)) return from;
    const { trial } = scratch;
    const candidates = new Map<string, readonly number[]>();
    let trialsLeft = MOST_TRIALS;
    let wantsMoreKeys = true;

    const search = (keysLeft: number): State | undefined => {
      const failing = conditions.find((condition) => !scratch.holds(condition));
      if (!failing) return this.confirm(conditions, from, trial);

      const culprit = factorsOf(failing).find(
        (factor) => factor.kind !== 'constant' && !scratch.holds(factor),
      );
      const free = variablesIn(culprit ?? failing).filter((name) => !trial.has(name) && !fixed.has(name));
      if (keysLeft === 0) {
        wantsMoreKeys ||= free.length > 0;
        return undefined;
      }
      for (const name of free) {
        if (!candidates.has(name))
          candidates.set(name, candidatesFor(name, conditions, scratch.variable(name)));
        for (const value of candidates.get(name)!) {
          if (trialsLeft-- <= 0) break;
          trial.set(name, value);
          const found = search(keysLeft - 1);
          if (found) return found;
        }
        trial.delete(name);
      }
      return undefined;
    };

    let found: State | undefined;
    for (let keys = 1; !found && wantsMoreKeys && keys <= MOST_KEYS_CHANGED; keys++) {
      wantsMoreKeys = false;
      found = search(keys);
    }
    trial.clear();
    return found;
  }

  /** A trial treats sources as independent. They are not: selecting one weapon puts another away. */
  private confirm(
    conditions: readonly Expression[],
    from: State,
    trial: ReadonlyMap<string, number>,
  ): State | undefined {
    const state = mergeStates(
      from,
      Object.fromEntries([...trial].map(([name, value]) => [stateKeyOf(name), value])),
    );
    return this.probe.in(state).holdsAll(conditions) ? state : undefined;
  }
}
