import type { Dependencies, Dependency } from './dependencies.ts';

/** A value from outside the scene. Everything that can change a frame enters through a signal. */
export class Signal<T> implements Dependency {
  frame = -1;
  private value: T | undefined;
  private changes = 0;

  constructor(
    private readonly dependencies: Dependencies,
    private readonly read: () => T,
  ) {}

  get(): T {
    this.dependencies.need(this);
    return this.value as T;
  }

  /** Brings it up to date, and gives how often it has changed so far. */
  changeCount(): number {
    this.dependencies.need(this);
    return this.changes;
  }

  refresh(): boolean {
    const value = this.read();
    if (Object.is(value, this.value)) return false;
    this.value = value;
    this.changes++;
    return true;
  }
}

/** A signal of three numbers. It keeps a copy, since instruments refill their vectors in place. */
export class VectorSignal implements Dependency {
  frame = -1;
  right = Number.NaN;
  up = Number.NaN;
  forward = Number.NaN;

  constructor(
    private readonly dependencies: Dependencies,
    private readonly read: () => ArrayLike<number> | undefined,
  ) {}

  /** Brings the three parts up to date, and tells whether there is a vector. */
  isPresent(): boolean {
    this.dependencies.need(this);
    return Number.isFinite(this.right + this.up + this.forward);
  }

  refresh(): boolean {
    const vector = this.read();
    const right = vector ? vector[0]! : Number.NaN;
    const up = vector ? vector[1]! : Number.NaN;
    const forward = vector ? vector[2]! : Number.NaN;
    if (Object.is(right, this.right) && Object.is(up, this.up) && Object.is(forward, this.forward))
      return false;
    this.right = right;
    this.up = up;
    this.forward = forward;
    return true;
  }
}
