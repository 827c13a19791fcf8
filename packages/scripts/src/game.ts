import type { Span } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import {
  Code,
  type Host,
  LimitReached,
  type Locals,
  Machine,
  type Namespace,
  type SqfValue,
  sourceAt,
} from '@boresight/sqf';
import { commandsOf } from './commands.ts';
import { Library } from './library/library.ts';
import { SCRIPT_LIMITS, TICK_SECONDS } from './limits.ts';
import type { RunOptions } from './options.ts';
import { Journal } from './report/journal.ts';
import { noteUnsetVariable } from './report/missing-names.ts';
import { Recording } from './report/recording.ts';
import { runUnknown } from './report/unknown-commands.ts';
import { Files } from './runtime/files.ts';
import { Handlers } from './runtime/handlers.ts';
import { Overrides } from './runtime/overrides.ts';
import { Ui } from './ui/ui.ts';
import { World } from './world/world.ts';

/** The stand-in for the game: a machine, and everything that its commands act on. */
export class Game {
  /** Ticks since the game started. */
  tick = 0;
  /** The tick that is time 0, once the set-ups have ended. */
  zeroTick: number | undefined;
  readonly tickSeconds: number;
  readonly config: ConfigClass;
  readonly journal = new Journal(this);
  readonly recording = new Recording(this);
  readonly overrides = new Overrides(this);
  /** Those of `addMissionEventHandler`. */
  readonly events = new Handlers(this);
  readonly files = new Files(this);
  readonly world: World;
  readonly ui: Ui;
  readonly library: Library;
  readonly machine: Machine;
  readonly mission: Namespace;
  /** Code that has met a limit, and would only meet it again in every frame. */
  private readonly stopped = new WeakSet<Code>();
  private limitsMet = 0;

  constructor(readonly options: RunOptions) {
    this.tickSeconds = options.tickSeconds ?? TICK_SECONDS;
    this.config = options.workspace.config;
    this.world = new World(this);
    this.ui = new Ui(this);
    this.library = new Library(this);
    this.machine = new Machine({ commands: commandsOf(this), host: this.host(), limits: SCRIPT_LIMITS });
    this.mission = this.machine.namespace('missionnamespace');
  }

  /** Where the running script is. */
  get site(): Span | undefined {
    return this.machine?.thread?.site;
  }

  /** As the command `time`. */
  get gameSeconds(): number {
    return this.tick * this.tickSeconds;
  }

  /** The time of a picture. It stays at 0 until the set-ups have ended. */
  get timeSeconds(): number {
    return (this.tick - (this.zeroTick ?? this.tick)) * this.tickSeconds;
  }

  /** Runs code as the game runs a handler: to its end, and so that its faults stop nothing else. */
  call(code: Code, locals: Locals = {}): SqfValue {
    if (this.stopped.has(code)) return null;
    const { machine, limitsMet } = this;
    if (!machine.thread) machine.budget.renew();
    const result = machine.call(code, locals);
    if (this.limitsMet > limitsMet) this.stopped.add(code);
    return result;
  }

  /** Code as it is, or text that was written at `site`. */
  compile(given: Code | string, site = this.site): Code {
    if (given instanceof Code) return given;
    const source = site ? sourceAt(site) : this.files.unplaced(given);
    return this.machine.compile(() => ({ text: given, source }));
  }

  /** The code in a property of a class, such as `init = "…"`. */
  codeIn(holder: Pick<ConfigClass, 'value'>, name: string): Code | undefined {
    const value = holder.value(name);
    return value?.kind === 'string' && value.value.trim() !== ''
      ? this.compile(value.value, value)
      : undefined;
  }

  /** One frame of the game. */
  advance(): void {
    const { machine } = this;
    this.tick++;
    machine.timeSeconds = this.gameSeconds;
    this.world.update();
    this.overrides.renewHolds();
    this.library.beforeFrame();
    machine.budget.renew();
    machine.scheduler.runDue();
    this.library.onFrame();
    this.events.fire('EachFrame');
    this.events.fire('Draw3D');
    this.ui.update();
  }

  private host(): Host {
    const { journal } = this;
    return {
      onFault: (fault, site) => {
        const isLimit = fault instanceof LimitReached;
        if (isLimit) this.limitsMet++;
        journal.fault(fault.message, site, isLimit ? 'limit-exceeded' : undefined);
      },
      runUnknown: (command, operands, thread) =>
        this.overrides.supplied(command.name, operands, thread) ?? runUnknown(command, journal),
      readUndefined: (spelling) => {
        noteUnsetVariable(this, spelling);
        return null;
      },
      sourceOf: (text) => this.files.sourceOf(text),
      retained: () => [
        ...this.world.retained(),
        ...this.ui.displays,
        ...this.events.retained(),
        ...this.library.retained(),
      ],
    };
  }
}
