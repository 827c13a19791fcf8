import type { Namespace } from '../values/namespace.ts';
import type { GameValue, SqfValue } from '../values/value.ts';

/**
 * The name of a local variable, and the value that it has just now. Locals are dynamically scoped, so a scope
 * that declares one keeps the outer value and puts it back at its end. Reading one is then reading a field.
 */
export class Local {
  value: SqfValue = null;
  /** The scope that declared it. Absent while none has. */
  scope: Scope | undefined = undefined;

  /** One for all the places that read it, so that it stays in the processor's cache. */
  readonly read = (): SqfValue => this.value;

  constructor(readonly name: string) {}
}

/** What a declaration hides. */
interface Hidden {
  readonly local: Local;
  value: SqfValue;
  scope: Scope | undefined;
  readonly next: Hidden | undefined;
}

/** How a scope was left before its end. */
export type Exit = 'exit' | 'break' | 'continue' | 'throw';

/** One running block. */
export class Scope {
  readonly depth: number;
  /** From `scopeName`. */
  name: string | undefined = undefined;
  /** What a command needs to find it again: a loop for `break`, a `try` for `throw`, a `switch` for `case`. */
  role: GameValue | undefined = undefined;
  leftBy: Exit | undefined = undefined;
  private hidden: Hidden | undefined = undefined;

  /** `namespace` holds its global variables. */
  constructor(
    readonly outer: Scope | undefined,
    public namespace: Namespace,
  ) {
    this.depth = outer ? outer.depth + 1 : 0;
  }

  declare(local: Local, value: SqfValue): void {
    if (local.scope !== this) {
      this.hidden = { local, value: local.value, scope: local.scope, next: this.hidden };
      local.scope = this;
    }
    local.value = value;
  }

  /** Exchanges its locals with those that they hide. Once ends the scope or parks it; twice changes nothing. */
  swapLocals(): void {
    for (let hidden = this.hidden; hidden; hidden = hidden.next) {
      const { local, value, scope } = hidden;
      hidden.value = local.value;
      hidden.scope = local.scope;
      local.value = value;
      local.scope = scope;
    }
  }

  /** Its own variables, while it is parked. */
  *parkedLocals(): Iterable<[name: string, value: SqfValue]> {
    for (let hidden = this.hidden; hidden; hidden = hidden.next) yield [hidden.local.name, hidden.value];
  }

  *retained(): Iterable<SqfValue> {
    if (this.role) yield this.role;
    for (let hidden = this.hidden; hidden; hidden = hidden.next) yield* [hidden.value, hidden.local.value];
  }

  /** This scope and those round it, innermost first. */
  outwards(): Scope[] {
    const scopes: Scope[] = [];
    for (let scope: Scope | undefined = this; scope; scope = scope.outer) scopes.push(scope);
    return scopes;
  }

  nearest(fits: (scope: Scope) => boolean): Scope | undefined {
    let scope: Scope | undefined = this;
    while (scope && !fits(scope)) scope = scope.outer;
    return scope;
  }
}
