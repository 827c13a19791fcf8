import { suggest } from '@boresight/base';
import { asString, type Code, SqfFault, type SqfValue } from '@boresight/sqf';
import type { Game } from '../game.ts';
import { codeFrom } from '../runtime/event-commands.ts';
import { checkHandlerCount, Handlers } from '../runtime/handlers.ts';
import { titleOf } from './mod-settings.ts';
import { ignored, type StandIns } from './stand-in.ts';

/** Something that a player can put on a key. */
export interface KeyBindingInfo {
  /** What `boresight_fnc_pressKey` takes. */
  readonly action: string;
  readonly title: string;
  readonly category: string;
}

interface CbaBinding extends KeyBindingInfo {
  readonly down: Code;
  readonly up: Code;
  readonly repeats: boolean;
  /** As `CBA_fnc_getKeybind` gives it. */
  readonly entry: SqfValue[];
}

const NO_KEY: SqfValue = [-1, [false, false, false]];
/** What a key's code gets: the display, the key, Shift, Ctrl and Alt. */
const keyEvent = (game: Game, key = -1): SqfValue[] => [game.ui.mission, key, false, false, false];

/** The mod's actions: those of `CBA_fnc_addKeybind`, of `CfgUserActions` and of `addUserActionEventHandler`. */
export class KeyBindings {
  private readonly cba = new Map<string, CbaBinding>();
  private readonly userActions = new Map<string, { readonly action: string; readonly handlers: Handlers }>();
  /** The game's time at which each held key goes up. */
  private readonly held = new Map<string, number>();

  constructor(private readonly game: Game) {}

  list(): KeyBindingInfo[] {
    const declared = (this.game.config.child('CfgUserActions')?.ownClasses() ?? []).map((action) => ({
      action: action.name,
      title: action.text('displayName') ?? action.name,
      category: 'User actions',
    }));
    const handled = [...this.userActions.values()].map(({ action }) => ({
      action,
      title: action,
      category: 'The game’s actions',
    }));
    const cba = [...this.cba.values()].map(({ action, title, category }) => ({ action, title, category }));
    const all = [...cba, ...declared, ...handled];
    return all.filter(
      ({ action }, at) =>
        all.findIndex((other) => other.action.toLowerCase() === action.toLowerCase()) === at,
    );
  }

  userAction(action: string): Handlers {
    const name = action.toLowerCase();
    checkHandlerCount(this.userActions.size);
    if (!this.userActions.has(name))
      this.userActions.set(name, { action, handlers: new Handlers(this.game) });
    return this.userActions.get(name)!.handlers;
  }

  isDown(action: string): boolean {
    return this.held.size > 0 && this.held.has(action.toLowerCase());
  }

  /** An action by its name, or a key by its DIK code. With no time, it goes up again at once. */
  press(action: string | number, heldSeconds = 0): void {
    const { game } = this;
    if (typeof action === 'number') {
      const display = game.ui.dialogs.at(-1) ?? game.ui.mission;
      for (const event of ['KeyDown', 'KeyUp'])
        display.fire(event, [display, ...keyEvent(game, action).slice(1)]);
      return;
    }
    const name = action.toLowerCase();
    // The game's own actions have no list here, and matter only while they are held.
    if (heldSeconds <= 0) this.checkKnown(action);
    this.held.set(name, game.gameSeconds + heldSeconds);
    this.move(name, true);
    if (heldSeconds <= 0) this.release(name);
  }

  update(): void {
    for (const [name, upSeconds] of this.held) {
      if (upSeconds < this.game.gameSeconds) this.release(name);
      else if (this.cba.get(name)?.repeats) this.move(name, true);
    }
  }

  functions(): StandIns {
    const { game, cba } = this;
    return {
      CBA_fnc_addKeybind: ([addon, given, title, down = '', up = '', key = NO_KEY, repeats = false]) => {
        const action = asString(given);
        checkHandlerCount(cba.size);
        const codes = { down: codeFrom(game, down), up: codeFrom(game, up) };
        const entry = [addon ?? '', action, title ?? '', codes.down, codes.up, key, repeats, 0, [key]];
        const names = { action, title: titleOf(game, title), category: titleOf(game, addon) };
        cba.set(action.toLowerCase(), { ...names, ...codes, repeats: repeats === true, entry });
        return key;
      },
      CBA_fnc_getKeybind: ([, action]) => cba.get(asString(action).toLowerCase())?.entry.slice() ?? null,
      ...ignored('CBA_events_fnc_keyHandler', false),
    };
  }

  private checkKnown(action: string): void {
    const known = this.list().map((binding) => binding.action);
    if (known.some((name) => name.toLowerCase() === action.toLowerCase())) return;
    const near = suggest(action, known);
    throw new SqfFault(`No key binding has the action "${action}"${near ? `. Did you mean "${near}"?` : ''}`);
  }

  private release(name: string): void {
    this.held.delete(name);
    this.move(name, false);
  }

  private move(name: string, isDown: boolean): void {
    const { game } = this;
    const binding = this.cba.get(name);
    if (binding) game.call(isDown ? binding.down : binding.up, { _this: keyEvent(game) });
    const event = isDown ? 'Activate' : 'Deactivate';
    const declared = game.config.child('CfgUserActions')?.child(name);
    const code = declared && game.codeIn(declared, `on${event}`);
    if (code) game.call(code, { _this: isDown });
    this.userActions.get(name)?.handlers.fire(event, [isDown]);
  }
}
