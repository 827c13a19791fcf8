import { lastAtOrBefore, type Span } from '@boresight/base';
import type { State, StateValue } from '@boresight/display';
import { LONGEST_TEXT } from '../limits.ts';

const BYTES_PER_CHANGE = 64;

interface Change {
  readonly tick: number;
  /** Absent from the tick at which the key goes, as a deleted control's do. */
  readonly value: StateValue | undefined;
  /** The last place that wrote it, before it next changed. */
  site: Span | undefined;
}

interface Cursor {
  readonly site: Span | undefined;
  readonly tick: number;
}

/** Every state key that scripts have written, at every tick, so that going back in time runs nothing. */
export class Recording {
  /** By a rough count. */
  bytes = 0;
  /** Rises with each change. */
  revision = 0;
  private readonly changesByKey = new Map<string, Change[]>();

  constructor(private readonly cursor: Cursor) {}

  write(key: string, given: StateValue | undefined): void {
    const { tick, site } = this.cursor;
    const value =
      typeof given === 'string' && given.length > LONGEST_TEXT ? given.slice(0, LONGEST_TEXT) : given;
    let changes = this.changesByKey.get(key);
    if (!changes) {
      changes = [];
      this.changesByKey.set(key, changes);
    }
    const last = changes.at(-1);
    if (last?.value === value) {
      if (last) last.site = site ?? last.site;
      return;
    }
    if (last?.tick === tick) changes.pop();
    else this.bytes += BYTES_PER_CHANGE + (typeof value === 'string' ? value.length : 0);
    // Many scripts blank a text and fill it again in each frame.
    if (changes.at(-1)?.value !== value) changes.push({ tick, value, site });
    else if (last?.tick === tick) this.bytes -= BYTES_PER_CHANGE;
    this.revision++;
  }

  latest(key: string): StateValue | undefined {
    return this.changesByKey.get(key)?.at(-1)?.value;
  }

  stateAt(tick: number): State {
    const state: Record<string, StateValue> = {};
    for (const [key, changes] of this.changesByKey) {
      const value = changeAt(changes, tick)?.value;
      if (value !== undefined) state[key] = value;
    }
    return state;
  }

  /** Keys ignore case. */
  writerOf(key: string, tick: number): Span | undefined {
    const wanted = key.toLowerCase();
    const [, changes = []] = [...this.changesByKey].find(([known]) => known.toLowerCase() === wanted) ?? [];
    return changeAt(changes, tick)?.site;
  }
}

function changeAt(changes: readonly Change[], tick: number): Change | undefined {
  const change = changes[lastAtOrBefore(changes.length, (index) => changes[index]!.tick, tick)];
  return change && change.tick <= tick ? change : undefined;
}
