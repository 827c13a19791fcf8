import { ConfigEntry } from '@boresight/config';
import { DEFAULT_PROFILE } from '@boresight/gui';
import { asArray, asString, Code, type Outcome, type SqfValue, type Thread } from '@boresight/sqf';
import type { Game } from '../../game.ts';
import { turretClass } from '../cba/helpers.ts';
import type { StandIns } from '../stand-in.ts';

const READERS = { number: 'getnumber', string: 'gettext', array: 'getarray' } as const;

/** The game's functions that read a config. */
export function bisConfig(game: Game): StandIns {
  /** It is given as a config, or as the names on the way to one. */
  const entryOf = (given: SqfValue | undefined): ConfigEntry =>
    given instanceof ConfigEntry
      ? given
      : asArray(given).reduce<ConfigEntry>(
          (entry, name) => (name instanceof ConfigEntry ? name : entry.at(asString(name))),
          ConfigEntry.of(game.config),
        );

  function dataOf(entry: ConfigEntry, thread: Thread, fallback: SqfValue = null): Outcome {
    return entry.value
      ? thread.machine.commands.unary.get(READERS[entry.value.kind])!(entry, thread)
      : fallback;
  }

  function numberOf(given: SqfValue | undefined): SqfValue {
    const value = given instanceof ConfigEntry ? given.value : undefined;
    const written = value ? (value.kind === 'array' ? -1 : value.value) : given;
    const result =
      typeof written === 'string' || written instanceof Code ? game.call(game.compile(written)) : written;
    return typeof result === 'number' ? result : -1;
  }

  return {
    BIS_fnc_getCfg: (_, __, path) => entryOf(path),
    BIS_fnc_getCfgData: (_, thread, path) => dataOf(entryOf(path), thread),
    BIS_fnc_getCfgIsClass: (_, __, path) => entryOf(path).configClass !== undefined,
    BIS_fnc_getCfgSubClasses: (_, __, path) =>
      entryOf(path)
        .configClass?.ownClasses()
        .map(({ name }) => name) ?? [],
    BIS_fnc_returnConfigEntry: ([holder, name, fallback], thread) =>
      dataOf(entryOf(holder).at(asString(name)), thread, fallback),
    BIS_fnc_turretConfig: ([vehicle, path]) => turretClass(game, vehicle, path),
    BIS_fnc_parseNumber: ([given]) => numberOf(given),
    BIS_fnc_parseNumberSafe: ([given]) => numberOf(given),
    BIS_fnc_colorConfigToRGBA: (parts) => parts.map(numberOf),
    BIS_fnc_displayColorGet: ([tag, name]) =>
      [...'rgba'].map((part) => {
        const variable = `${asString(tag)}_${asString(name)}_${part}`.toLowerCase();
        return (
          game.machine.namespace('profilenamespace').getVariable(variable) ??
          DEFAULT_PROFILE.get(`profilenamespace.${variable}`) ??
          1
        );
      }),
  };
}
