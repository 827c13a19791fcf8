import type { ConfigClass } from '@boresight/config';
import type { Display } from '@boresight/display';
import { ScreenState, screenKeysOf } from '@boresight/gui';
import {
  type RunOptions,
  setupOf,
  TICK_SECONDS,
  type TimedAction,
  type UserAction,
} from '@boresight/scripts';
import type { Workspace } from '@boresight/workspace';
import { mfdsAmong } from '../seats/seat.ts';
import type { Shot } from '../shot.ts';
import { LiveRun } from './live-run.ts';

/** Where a client believes a run to be. */
export interface RunTime {
  readonly timeSeconds: number;
  /** That of the last `RunClock` that it has had. With an older one, its time is not believed. */
  readonly revision?: number | undefined;
}

export interface RunClock {
  readonly timeSeconds: number;
  /** How far the scripts have run. */
  readonly latestSeconds: number;
  /** Rises whenever the time is set here: by a start or an action. */
  readonly revision: number;
}

/** The one run of a live session, with all that the user has done to it. It outlives saves. */
export class LiveScripts {
  /** Whether the last start had to cut the waits between the user's actions. */
  hasCutWaits = false;
  private current: { readonly run: LiveRun; readonly options: RunOptions } | undefined;
  /** What the next start does again. While it is set, the current run is not handed out. */
  private pending: readonly TimedAction[] | undefined;
  private revision = 0;

  get run(): LiveRun | undefined {
    return this.current?.run;
  }

  /** What the run was started with. */
  get options(): RunOptions | undefined {
    return this.current?.options;
  }

  /** Whether a shot that was made earlier still has the run to draw. */
  serves({ run }: Shot): boolean {
    return run === undefined || (run === this.run && !this.pending);
  }

  /**
   * The current run if it suits a shot, else a new one. An overlay or a dialog belongs to no seat, so any run suits
   * it. A new run in the same seat does the user's actions again.
   */
  runFor(asked: RunOptions, displays: readonly Display[]): LiveRun {
    const { current, pending } = this;
    if (!current) return this.start(asked, []);
    const isOverlay = mfdsAmong(displays).length === 0;
    if (!isOverlay && seatKeyOf(asked) !== seatKeyOf(current.options)) return this.start(asked, []);
    if (!pending && surroundingsKeyOf(asked) === surroundingsKeyOf(current.options)) return current.run;

    const actions = pending ?? current.run.actionsUntil(current.run.timeSeconds);
    const staysSeated = isOverlay && current.options.vehicle !== undefined;
    return this.start(
      staysSeated ? inSeatOf(current.options, asked) : withWanted(current.options, asked),
      actions,
    );
  }

  /** The next shot starts afresh. */
  restart(): void {
    this.pending = [];
  }

  /** If the run has older files than these, the next shot starts a new one, which does the user's actions again. */
  catchUpWith(workspace: Workspace): boolean {
    if (!this.current || this.current.options.workspace === workspace) return false;
    const { run } = this.current;
    this.pending ??= run.actionsUntil(run.timeSeconds);
    return true;
  }

  /** To act at an earlier time, the run must start again and stop there. What was done later is dropped. */
  goBackTo({ timeSeconds, revision }: RunTime): void {
    const { run } = this;
    if (run && revision === this.revision && timeSeconds < run.timeSeconds - TICK_SECONDS / 2)
      this.pending = run.actionsUntil(timeSeconds);
  }

  act(action: UserAction): void {
    this.revision++;
    this.run?.act(action);
  }

  /** Runs on to the time of a frame, flown as the shot says. */
  advance({ set, scenario, terrain }: Shot, { timeSeconds, revision }: RunTime): RunClock {
    const run = this.run!;
    // A scenario gives a meaning to the time, even in a run that has only just started.
    const isBelieved = revision === this.revision || (scenario !== undefined && run.timeSeconds === 0);
    return {
      timeSeconds: run.follow({ set, scenario, terrain }, isBelieved ? timeSeconds : run.timeSeconds),
      latestSeconds: run.timeSeconds,
      revision: this.revision,
    };
  }

  /** What the user had done by then, as a set-up. Empty if that is nothing. */
  setupUntil(timeSeconds: number): string {
    return setupOf(this.run?.actionsUntil(timeSeconds) ?? []);
  }

  private start(given: RunOptions, wished: readonly TimedAction[]): LiveRun {
    const actions = this.run?.affordable(wished) ?? wished;
    const options = { ...given, actions };
    this.current = { run: new LiveRun(options), options };
    this.hasCutWaits = actions.some((action, at) => action !== wished[at]);
    this.pending = undefined;
    this.revision++;
    return this.current.run;
  }
}

const seatKeyOf = ({ vehicle, turretPath }: RunOptions): string =>
  JSON.stringify([vehicle?.path, turretPath]);

/** What a run cannot follow as it goes: another screen, and a scenario that starts at time 0. */
function surroundingsKeyOf({ situation }: RunOptions): string {
  const { screen, variables } = new ScreenState(screenKeysOf({ set: {}, ...situation, timeSeconds: 0 }));
  return JSON.stringify([screen, [...variables], situation?.scenario?.name]);
}

/** Whatever was opened for a picture at first is opened again, since the actions may need it. */
const withWanted = (earlier: RunOptions, asked: RunOptions): RunOptions => ({
  ...asked,
  wanted: earlier.wanted?.flatMap((one) => sameClassIn(asked, one) ?? []),
});

function inSeatOf(earlier: RunOptions, asked: RunOptions): RunOptions {
  const { turretPath, memoryPoints } = earlier;
  const vehicle = earlier.vehicle && sameClassIn(asked, earlier.vehicle);
  return { ...withWanted(earlier, asked), vehicle, turretPath, memoryPoints };
}

/** After a save, if it is still there. */
function sameClassIn({ workspace }: RunOptions, { path }: ConfigClass): ConfigClass | undefined {
  return path
    .split('/')
    .filter(Boolean)
    .reduce<ConfigClass | undefined>((outer, name) => outer?.child(name), workspace.config);
}
