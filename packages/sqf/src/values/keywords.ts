import type { Code } from './code.ts';
import type { Namespace } from './namespace.ts';
import { GameValue, type SqfValue } from './value.ts';

// `if x`, `while {x}` and the like make these values, which `then`, `do` and the like consume.

abstract class Keyword extends GameValue {
  toString(): string {
    return this.typeName.toLowerCase();
  }
}

export class If extends Keyword {
  static readonly holds = new If();
  static readonly fails = new If();
  readonly typeName = 'IF';
}

export class While extends Keyword {
  readonly typeName = 'WHILE';
  constructor(readonly condition: Code) {
    super();
  }
}

/** `for "_i" from 1 to 5`, or `for [{start}, {condition}, {step}]`. */
export class For extends Keyword {
  readonly typeName = 'FOR';
  from = 0;
  to = 0;
  step = 1;
  constructor(readonly counter: string | readonly [start: Code, condition: Code, step: Code]) {
    super();
  }
}

export class Switch extends Keyword {
  readonly typeName = 'SWITCH';
  hasMatched = false;
  /** A `case` has chosen, and nothing later can. */
  isDecided = false;
  chosen: Code | undefined = undefined;
  constructor(readonly subject: SqfValue) {
    super();
  }
}

export class With extends Keyword {
  readonly typeName = 'WITH';
  constructor(readonly namespace: Namespace) {
    super();
  }
}

export class Try extends Keyword {
  readonly typeName = 'EXCEPTION';
  constructor(
    readonly code: Code,
    readonly parameters?: SqfValue,
  ) {
    super();
  }
}
