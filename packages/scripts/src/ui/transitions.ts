import type { Committed, LiveControl } from './live-control.ts';

interface Transition {
  readonly startSeconds: number;
  readonly durationSeconds: number;
  readonly courses: readonly (readonly [name: Committed, from: number, to: number])[];
}

/** The controls that `ctrlCommit` has set moving or fading. */
export class Transitions {
  private readonly running = new Map<LiveControl, Transition>();

  commit(control: LiveControl, startSeconds: number, durationSeconds: number): void {
    // What an earlier commit has not reached yet is still its aim.
    const earlier =
      this.running.get(control)?.courses.map(([name, , to]): [Committed, number] => [name, to]) ?? [];
    const aims = new Map([...earlier, ...control.pending]);
    control.pending.clear();
    this.running.delete(control);
    if (durationSeconds <= 0) {
      for (const [name, to] of aims) control.set(name, to);
      return;
    }
    const courses = [...aims].map(([name, to]) => [name, control.number(name), to] as const);
    this.running.set(control, { startSeconds, durationSeconds, courses });
  }

  isRunning(control: LiveControl): boolean {
    return this.running.has(control);
  }

  update(nowSeconds: number): void {
    for (const [control, { startSeconds, durationSeconds, courses }] of this.running) {
      const progress = Math.min(1, Math.fround((nowSeconds - startSeconds) / durationSeconds));
      if (progress === 1 || control.isDeleted) this.running.delete(control);
      if (!control.isDeleted)
        for (const [name, from, to] of courses) control.set(name, from + (to - from) * progress);
    }
  }
}
