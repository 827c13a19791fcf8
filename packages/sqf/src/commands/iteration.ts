import type { Commands } from '../machine/command-set.ts';
import { Loop } from '../machine/loop.ts';
import type { Outcome } from '../machine/outcome.ts';
import type { Scope } from '../machine/scope.ts';
import type { Thread } from '../machine/thread.ts';
import { asCode, type Code } from '../values/code.ts';
import { type Entry, HashMap } from '../values/hash-map.ts';
import { asArray, asBoolean, type SqfValue } from '../values/value.ts';

/** Runs code with each element as `_x`; or with each key of a hash map as `_x`, and its value as `_y`. */
class Visit extends Loop {
  /** The array itself, since a script may change it on the way. */
  private readonly items: readonly SqfValue[];
  private readonly hasEntries: boolean;
  private readonly code: Code;
  /** This turn's. */
  item: SqfValue = null;

  constructor(collection: SqfValue, code: SqfValue, thread: Thread) {
    super(thread);
    this.hasEntries = collection instanceof HashMap;
    this.items =
      collection instanceof HashMap ? thread.budget.made(collection.entries()) : asArray(collection);
    this.code = asCode(code);
  }

  get index(): number {
    return this.turn;
  }

  begin(scope: Scope): Code | undefined {
    const item = this.items[this.index];
    if (item === undefined) return undefined;
    const { names } = this.thread.machine;
    this.item = this.hasEntries ? (item as Entry)[0] : item;
    scope.declare(names.x, this.item);
    if (this.hasEntries) scope.declare(names.local('_y'), (item as Entry)[1]);
    return this.code;
  }
}

class ForEach extends Visit {
  override begin(scope: Scope): Code | undefined {
    scope.declare(this.thread.machine.names.forEachIndex, this.index);
    return super.begin(scope);
  }
}

class ForEachReversed extends ForEach {
  private readonly last: number;

  constructor(items: SqfValue, code: SqfValue, thread: Thread) {
    super(items, code, thread);
    this.last = asArray(items).length - 1;
  }

  override get index(): number {
    return this.last - this.turn;
  }
}

class Apply extends Visit {
  override result: SqfValue[] = [];

  override take(value: SqfValue): boolean {
    this.thread.budget.grow(this.result.length, 1);
    this.result.push(value);
    return true;
  }
}

// A condition that gives nothing counts as false.

class Filter extends Apply {
  override take(value: SqfValue): boolean {
    return !asBoolean(value ?? false) || super.take(this.item);
  }
}

class Count extends Visit {
  override result = 0;

  override take(value: SqfValue): boolean {
    if (asBoolean(value ?? false)) this.result++;
    return true;
  }
}

class FindIf extends Visit {
  override result = -1;

  override take(value: SqfValue): boolean {
    if (asBoolean(value ?? false)) this.result = this.index;
    return this.result < 0;
  }
}

/** As `items select code`. */
export const filterBy = (items: SqfValue, code: SqfValue, thread: Thread): Outcome =>
  new Filter(items, code, thread).run();

export const iteration: Commands = {
  binary: {
    forEach: (code, items, thread) => new ForEach(items, code, thread).run(),
    forEachReversed: (code, items, thread) => new ForEachReversed(items, code, thread).run(),
    apply: (items, code, thread) => new Apply(items, code, thread).run(),
    count: (code, items, thread) => new Count(items, code, thread).run(),
    findIf: (items, code, thread) => new FindIf(items, code, thread).run(),
  },
};
