import type { Outcome } from '../machine/outcome.ts';
import type { Thread } from '../machine/thread.ts';
import { expecting, GameValue } from './value.ts';

/** Runs in the thread's present scope. */
export type Closure = (thread: Thread) => Outcome;

/** A block of code. Most of a mod's never runs, so it is read and compiled when it is first needed. */
export class Code extends GameValue {
  run: Closure;

  /** `isFinal`: a variable that holds it cannot be given another value. */
  constructor(
    private readonly readText: () => string,
    compile: () => Closure,
    readonly isFinal = false,
  ) {
    super();
    this.run = (thread) => {
      this.run = compile();
      return this.run(thread);
    };
  }

  get typeName(): string {
    return 'CODE';
  }

  /** Without its braces. */
  get text(): string {
    return this.readText();
  }

  asFinal(): Code {
    return this.isFinal ? this : new Code(this.readText, () => (thread) => this.run(thread), true);
  }

  toString(): string {
    return `{${this.text}}`;
  }

  override isSame(other: GameValue): boolean {
    return other instanceof Code && (other === this || other.text === this.text);
  }
}

export const asCode = expecting(Code, 'code');
