import { clamp } from '@boresight/base';
import type { Situation, State } from '@boresight/display';
import {
  LONGEST_RUN_SECONDS,
  type RunOptions,
  ScriptRun,
  TICK_SECONDS,
  type TimedAction,
  type UserAction,
} from '@boresight/scripts';

/** Without a scenario a frame may ask for no more, so that slow scripts slow the clock and not the page. */
const LONGEST_LEAP_SECONDS = 1;
/** What doing the user's actions again may cost: about a second. Beyond it, the waits between them are cut. */
const MOST_REPLAYED_STEPS = 10_000_000;
const SHORTEST_CUT_WAIT_SECONDS = 0.5;

/** A run that goes on only when its owner says so. A later time reads as the latest one. */
export class LiveRun extends ScriptRun {
  /** What was open at the start, or just before the last action. */
  private openBefore: readonly string[] = this.open;
  private readonly done: { readonly action: UserAction; readonly timeSeconds: number }[] = [];
  /** Those from before time 0. */
  private readonly replayed: readonly TimedAction[];

  constructor(options: RunOptions) {
    super(options);
    this.replayed = options.actions ?? [];
  }

  /** The class names of the overlays and dialogs that have opened since the user last acted. */
  get newlyOpen(): string[] {
    return this.open.filter((name) => !this.openBefore.includes(name));
  }

  override stateAt(timeSeconds: number): State {
    return super.stateAt(Math.min(timeSeconds, this.timeSeconds));
  }

  /** Runs on towards a time, flown by this situation. Gives the time that can be drawn. */
  follow(situation: Omit<Situation, 'timeSeconds'>, timeSeconds: number): number {
    const farthest = Math.max(this.timeSeconds + LONGEST_LEAP_SECONDS, situation.scenario?.duration ?? 0);
    const reached = clamp(timeSeconds, 0, Math.min(farthest, LONGEST_RUN_SECONDS));
    this.steer(situation);
    this.advanceTo(reached);
    return reached;
  }

  /** Ends with a tick, in which the displays hear of it. */
  act(action: UserAction): void {
    this.openBefore = this.open;
    this.done.push({ action, timeSeconds: this.timeSeconds });
    this.perform(action);
    this.advanceTo(Math.min(this.timeSeconds + TICK_SECONDS, LONGEST_RUN_SECONDS));
  }

  /** What the user had done by then, in this run and in those that it took over from. */
  actionsUntil(timeSeconds: number): TimedAction[] {
    const done = this.done.filter((one) => one.timeSeconds < timeSeconds);
    // The time before the first action goes to the one that came before it, if any did.
    const leadSeconds = done[0]?.timeSeconds ?? timeSeconds;
    return [
      ...this.replayed.map((one) =>
        one === this.replayed.at(-1) ? { ...one, waitSeconds: one.waitSeconds + leadSeconds } : one,
      ),
      ...done.map((one, at) => ({
        action: one.action,
        waitSeconds: (done[at + 1]?.timeSeconds ?? timeSeconds) - one.timeSeconds,
      })),
    ];
  }

  /** The same actions, with their longest waits cut until a run like this one can afford them. */
  affordable(actions: readonly TimedAction[]): TimedAction[] {
    const affordableSeconds = (MOST_REPLAYED_STEPS * this.gameSeconds) / Math.max(this.steps, 1);
    const waits = actions.map(({ waitSeconds }) => waitSeconds);
    const longest = Math.max(longestWithin(waits, affordableSeconds), SHORTEST_CUT_WAIT_SECONDS);
    return actions.map((one) => (one.waitSeconds > longest ? { ...one, waitSeconds: longest } : one));
  }
}

/** The highest cap on each part at which their sum is within `total`. */
function longestWithin(parts: readonly number[], total: number): number {
  let left = total;
  for (const [at, part] of parts.toSorted((one, other) => one - other).entries()) {
    const share = left / (parts.length - at);
    if (part > share) return share;
    left -= part;
  }
  return Number.POSITIVE_INFINITY;
}
