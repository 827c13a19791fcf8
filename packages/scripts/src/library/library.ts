import type { SqfValue } from '@boresight/sqf';
import type { Game } from '../game.ts';
import { aceFunctions } from './ace.ts';
import { bisConfig } from './bis/config.ts';
import { BIS_MATHS } from './bis/maths.ts';
import { BIS_TEXT } from './bis/text.ts';
import { bisWorld } from './bis/world.ts';
import { ClassEvents } from './cba/class-events.ts';
import { cbaCommon } from './cba/common.ts';
import { CustomEvents } from './cba/custom-events.ts';
import { FrameQueue } from './cba/frame-queue.ts';
import { CBA_HASHES } from './cba/hashes.ts';
import { CBA_HELPERS, cbaWorld } from './cba/helpers.ts';
import { PlayerEvents } from './cba/player-events.ts';
import { KeyBindings } from './key-bindings.ts';
import { ModSettings } from './mod-settings.ts';
import { setupFunctions } from './setup-functions.ts';
import { codeOf, type StandIns } from './stand-in.ts';

/** Our stand-ins for the functions that mods take from CBA, ACE and the game, with what those keep. */
export class Library {
  readonly events: CustomEvents;
  readonly classEvents: ClassEvents;
  readonly playerEvents: PlayerEvents;
  readonly frames: FrameQueue;
  readonly keys: KeyBindings;
  readonly settings: ModSettings;

  constructor(private readonly game: Game) {
    this.events = new CustomEvents(game);
    this.classEvents = new ClassEvents(game);
    this.playerEvents = new PlayerEvents(game);
    this.frames = new FrameQueue(game);
    this.keys = new KeyBindings(game);
    this.settings = new ModSettings(game);
  }

  /** CBA's hooks into the game are always ours. The rest give way to the real functions, where those are loaded. */
  install(): void {
    const { game } = this;
    const hooks = [this.events, this.classEvents, this.playerEvents, this.frames, this.keys, this.settings];
    this.define([...hooks.map((part) => part.functions()), cbaCommon(game), setupFunctions(game)], true);
    this.define(
      [
        CBA_HELPERS,
        CBA_HASHES,
        cbaWorld(game),
        BIS_MATHS,
        BIS_TEXT,
        bisConfig(game),
        bisWorld(game),
        aceFunctions(game),
      ],
      false,
    );
    game.mission.overwrite('ace_player', game.world.player);
    this.beforeFrame();
  }

  beforeFrame(): void {
    this.game.mission.overwrite('cba_missiontime', Math.fround(this.game.gameSeconds));
  }

  onFrame(): void {
    this.keys.update();
    this.playerEvents.update();
    this.frames.run();
  }

  retained(): SqfValue[] {
    return [...this.frames.retained(), ...this.events.retained()];
  }

  private define(tables: readonly StandIns[], isFinal: boolean): void {
    const ui = this.game.machine.namespace('uinamespace');
    for (const [name, standIn] of tables.flatMap((table) => Object.entries(table))) {
      const code = codeOf(standIn, isFinal);
      for (const namespace of [this.game.mission, ui]) namespace.overwrite(name.toLowerCase(), code);
    }
  }
}
