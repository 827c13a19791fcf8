import type { State } from '@boresight/display';
import type { ScriptRun } from '@boresight/scripts';

/** As in the game, a text that no script has set is empty. Scripts start with full tanks, and so must the gauge. */
const BEFORE_SCRIPTS: State = { placeholders: 0, fuel: 1 };

/** What scripts have written, under what the user has set. */
export class ScriptedState {
  private readonly givenKeys: ReadonlySet<string>;
  private last: { readonly written: State; readonly merged: State } | undefined;

  /** `given` also has the keys that a scenario drives, which scripts must leave to it. */
  constructor(
    private readonly run: ScriptRun,
    private readonly set: State,
    given: State,
  ) {
    this.givenKeys = new Set(Object.keys(given).map((key) => key.toLowerCase()));
  }

  /** The same object for as long as nothing changes, so that displays can skip a frame. */
  at(timeSeconds: number): State {
    const written = this.run.stateAt(timeSeconds);
    if (this.last?.written !== written) {
      const free = Object.entries({ ...BEFORE_SCRIPTS, ...written }).filter(
        ([key]) => !this.givenKeys.has(key.toLowerCase()),
      );
      this.last = { written, merged: { ...Object.fromEntries(free), ...this.set } };
    }
    return this.last.merged;
  }
}
