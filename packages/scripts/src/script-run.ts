import { type Diagnostic, InputError, type Location, locate } from '@boresight/base';
import type { Situation, State } from '@boresight/display';
import { quoteSqf, SqfFault } from '@boresight/sqf';
import { boot, prepare } from './boot/boot.ts';
import {
  applyHolds,
  awaitScript,
  compileUserCode,
  isHoldLabel,
  runsBeforeBoot,
  userParameters,
} from './boot/setups.ts';
import { Game } from './game.ts';
import type { KeyBindingInfo } from './library/key-bindings.ts';
import type { SettingInfo } from './library/mod-settings.ts';
import {
  LONGEST_RUN_SECONDS,
  LONGEST_TEXT,
  MOST_RECORDED_BYTES,
  RUN_STEPS,
  RUN_STEPS_PER_TICK,
} from './limits.ts';
import type { RunOptions } from './options.ts';
import type { LogLine } from './report/journal.ts';
import { codeOf, type UserAction } from './user-actions.ts';

/** The boot includes this much of the mission, since many mods finish starting in spawned scripts. */
const SETTLING_SECONDS = 1;

/**
 * A mod, booted and set up. Time 0 is when the last set-up has ended. It runs on as later times are asked for,
 * and remembers earlier ones. Nothing that a script does makes it throw: see `faults`.
 */
export class ScriptRun {
  private readonly game: Game;
  private isStopped = false;
  private shown: { readonly tick: number; readonly revision: number; readonly state: State } | undefined;

  constructor(options: RunOptions) {
    const game = new Game(options);
    this.game = game;
    const { setups = [] } = options;
    this.guarded(() => {
      prepare(game);
      applyHolds(game);
      for (const setup of setups.filter(runsBeforeBoot))
        game.call(compileUserCode(game, setup), { _this: userParameters(game) });
      boot(game);
    });
    this.settle();
    for (const setup of setups.filter((one) => !runsBeforeBoot(one))) this.await(setup.text, setup.file);
    this.openWanted();
    for (const { action, waitSeconds } of options.actions ?? []) {
      this.perform(action);
      this.settle(waitSeconds);
    }
    game.zeroTick = game.tick;
  }

  /** How far it has run. */
  get timeSeconds(): number {
    return this.game.timeSeconds;
  }

  /** With the boot and the set-ups, as the log counts. */
  get gameSeconds(): number {
    return this.game.gameSeconds;
  }

  /** The nodes of SQF that have been evaluated. */
  get steps(): number {
    return this.game.machine.budget.steps;
  }

  get faults(): readonly Diagnostic[] {
    return this.game.journal.faults;
  }

  /** Those that lie in the user's own set-ups and holds. */
  get setupFaults(): readonly Diagnostic[] {
    const files = (this.game.options.setups ?? []).map(({ file }) => file);
    return this.faults.filter(
      ({ location }) => location && (files.includes(location.file) || isHoldLabel(location.file)),
    );
  }

  /** Each default that was read, each function that is missing, and whatever is not drawn. */
  get guesses(): readonly Diagnostic[] {
    return this.game.journal.guesses;
  }

  get log(): readonly LogLine[] {
    return this.game.journal.log;
  }

  /** The class names of the open overlays and dialogs. */
  get open(): string[] {
    return [...new Set([...this.game.ui.displays].flatMap(({ configClass }) => configClass?.name ?? []))];
  }

  get keyBindings(): KeyBindingInfo[] {
    return this.game.library.keys.list();
  }

  get settings(): SettingInfo[] {
    return this.game.library.settings.list();
  }

  advanceTo(timeSeconds: number): void {
    const tick = this.tickAt(timeSeconds);
    while (this.game.tick < tick && this.advance());
  }

  /** What scripts have written by then. It is the same object for as long as nothing changes. */
  stateAt(timeSeconds: number): State {
    this.advanceTo(timeSeconds);
    const { recording } = this.game;
    const tick = this.tickAt(timeSeconds);
    if (this.shown?.tick !== tick || this.shown.revision !== recording.revision)
      this.shown = { tick, revision: recording.revision, state: recording.stateAt(tick) };
    return this.shown.state;
  }

  /** The place that last wrote a key of the state. */
  writerOf(key: string, timeSeconds = this.timeSeconds): Location | undefined {
    const site = this.game.recording.writerOf(key, this.tickAt(timeSeconds));
    return site && locate(site);
  }

  /** Runs code at once, with no tick, and gives what `str` makes of its value. `label` stands for its file. */
  evaluate(code: string, label = '<eval>'): string {
    const { game } = this;
    let result = quoteSqf(null);
    this.guarded(() => {
      const compiled = compileUserCode(game, { file: label, text: code });
      result = quoteSqf(game.call(compiled, { _this: userParameters(game) }));
    });
    return result;
  }

  /**
   * Starts code that may wait, as a button's is. It runs up to its first wait at once, and on with the ticks.
   * Gives its value if it has not had to wait.
   */
  start(code: string, label = '<console>'): string | undefined {
    const { game } = this;
    let result: string | undefined;
    this.guarded(() => {
      game.machine.budget.renew();
      const compiled = compileUserCode(game, { file: label, text: code });
      const handle = game.machine.scheduler.start(compiled, userParameters(game));
      if (!handle.thread) result = quoteSqf(handle.result);
    });
    return result;
  }

  /** The log gets the action as SQF, and then the value of the user's own code. */
  perform(action: UserAction): void {
    const { journal } = this.game;
    const code = codeOf(action);
    journal.write(`> ${code}`);
    const result = this.start(code, action.kind === 'code' ? action.label : `<${code}>`);
    if (action.kind === 'code' && result !== undefined && result !== quoteSqf(null)) journal.write(result);
  }

  /** As `evaluate`, but a fault comes in place of the value, and nothing is added to the faults or the guesses. */
  watch(code: string): { readonly value: string; readonly isFault: boolean } {
    const [value, fault] = this.game.journal.aside(() => this.evaluate(code, '<watch>'));
    return { value: (fault ?? value).slice(0, LONGEST_TEXT), isFault: fault !== undefined };
  }

  /** Flies the aircraft by another state from now on. The screen stays as it was at the start. */
  steer(situation: Omit<Situation, 'timeSeconds'>): void {
    this.game.world.situation = situation;
  }

  private tickAt(timeSeconds: number): number {
    if (timeSeconds > LONGEST_RUN_SECONDS)
      throw new InputError(
        `Scripts run for ${LONGEST_RUN_SECONDS} seconds at most, and not for ${timeSeconds}`,
      );
    const { zeroTick = 0, tickSeconds } = this.game;
    return zeroTick + Math.floor(Math.max(timeSeconds, 0) / tickSeconds + 1e-6);
  }

  /** Gives false once the run has stopped. */
  private advance(): boolean {
    const { game } = this;
    if (this.isStopped) return false;
    this.guarded(() => game.advance());
    const excess =
      (this.steps > RUN_STEPS + RUN_STEPS_PER_TICK * game.tick &&
        `${RUN_STEPS} steps, and ${RUN_STEPS_PER_TICK} more for each tick`) ||
      (game.recording.bytes > MOST_RECORDED_BYTES &&
        `${MOST_RECORDED_BYTES / 2 ** 20} MB of recorded values`);
    if (excess)
      game.journal.fault(`The scripts were stopped at the limit of ${excess}`, undefined, 'limit-exceeded');
    this.isStopped = Boolean(excess);
    return !this.isStopped;
  }

  private settle(seconds = SETTLING_SECONDS): void {
    const endSeconds = this.game.gameSeconds + seconds - 1e-6;
    while (this.game.gameSeconds < endSeconds && this.advance());
  }

  private await(text: string, file: string): void {
    const { game } = this;
    this.guarded(() => {
      const handle = game.machine.scheduler.spawn(
        compileUserCode(game, { file, text }),
        userParameters(game),
      );
      awaitScript(game, handle, () => this.advance());
    });
  }

  private openWanted(): void {
    const { ui, journal, options } = this.game;
    const unopened = (options.wanted ?? []).filter((configClass) => !ui.opened.has(configClass));
    for (const configClass of unopened) {
      journal.guess(`open ${configClass.path}`, () => ({
        message: `No script has opened ${configClass.name}, so it was opened for this picture.`,
        help: 'A set-up can open it as the mod does, by a function or a key.',
        location: locate(configClass),
      }));
      this.guarded(() =>
        configClass.outer?.outer ? ui.showTitle(configClass.path, configClass) : ui.showDialog(configClass),
      );
    }
    if (unopened.length > 0) this.settle();
  }

  /** The game's own work can meet a limit too, outside any script. */
  private guarded(work: () => void): void {
    try {
      work();
    } catch (fault) {
      if (!(fault instanceof SqfFault)) throw fault;
      this.game.journal.fault(fault.message, undefined, 'limit-exceeded');
    }
  }
}
