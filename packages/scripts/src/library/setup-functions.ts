import {
  asArray,
  asNumber,
  asString,
  asVariableHolder,
  SqfFault,
  type SqfValue,
  type VariableHolder,
} from '@boresight/sqf';
import type { Game } from '../game.ts';
import { click, findControl } from '../ui/click.ts';
import { animationKey } from '../world/commands/parts.ts';
import type { Parameters, StandIns } from './stand-in.ts';

/** What a set-up can do that a script in the game cannot. docs/scripts.md describes each. */
export function setupFunctions(game: Game): StandIns {
  const { world, overrides, journal } = game;
  const usualHolder = world.vehicle ?? world.player;

  /** The holder may be left out, and is then the vehicle. */
  const withHolder = (parameters: Parameters): [VariableHolder, string, SqfValue] => {
    const [holder, name, value = null] =
      typeof parameters[0] === 'string' ? [usualHolder, ...parameters] : parameters;
    return [asVariableHolder(holder), asString(name), value];
  };

  return {
    boresight_fnc_pressKey: ([action, seconds = 0]) =>
      game.library.keys.press(typeof action === 'number' ? action : asString(action), asNumber(seconds)),
    boresight_fnc_click([which, display]) {
      const displayName = display === undefined ? undefined : asString(display);
      const control = findControl(game, typeof which === 'number' ? which : asString(which), displayName);
      if (!control) throw new SqfFault(`No open display has the control "${which}"`);
      click(game, control);
    },
    boresight_fnc_hold: (parameters) => overrides.hold(...withHolder(parameters)),
    boresight_fnc_release(parameters) {
      const [holder, name] = withHolder(parameters);
      overrides.release(holder, name);
    },
    boresight_fnc_supply([command, value = null], { machine }) {
      const name = asString(command).toLowerCase();
      if (!machine.commands.signatureOf(name)) throw new SqfFault(`There is no command "${command}"`);
      overrides.supply(name, value);
    },
    boresight_fnc_animate([name, phase = null]) {
      const key = animationKey(name);
      if (phase === null) return void usualHolder.heldParts.delete(key);
      usualHolder.stored.set(key, asNumber(phase));
      usualHolder.heldParts.add(key);
      journal.withdraw(key);
    },
    boresight_fnc_setSetting: ([name, value = null]) => game.library.settings.change(asString(name), value),
    boresight_fnc_addSquadMember([name, distance = 0, variables = []]) {
      const unit = world.addSquadMember(asString(name), asNumber(distance));
      game.library.classEvents.initialise(unit);
      for (const pair of asArray(variables))
        unit.setVariable(asString(asArray(pair)[0]).toLowerCase(), asArray(pair)[1] ?? null);
      return unit;
    },
  };
}
