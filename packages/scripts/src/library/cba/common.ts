import { asString, Namespace, printSqf, type SqfValue } from '@boresight/sqf';
import { defineFunction } from '../../boot/config-functions.ts';
import type { Game } from '../../game.ts';
import { ignored, type StandIn, type StandIns } from '../stand-in.ts';

/** What `CBA_fnc_createNamespace` gives. In the game that is a location, which scripts test with `isNull`. */
class CreatedNamespace extends Namespace {
  override get typeName(): string {
    return 'LOCATION';
  }
}

const flatText = (value: SqfValue): string =>
  Array.isArray(value)
    ? value.map(flatText).filter(Boolean).join(' ')
    : typeof value === 'number' || typeof value === 'boolean'
      ? ''
      : printSqf(value);

/** CBA's compiling, logging and namespaces. */
export function cbaCommon(game: Game): StandIns {
  const { journal } = game;
  const compileFunction: StandIn = ([path, name]) =>
    defineFunction(game, asString(name), game.files.compile(asString(path)));
  const log: StandIn = ([message = '']) => journal.write(printSqf(message));
  return {
    CBA_fnc_compileFunction: compileFunction,
    SLX_XEH_COMPILE_NEW: compileFunction,
    SLX_XEH_COMPILE: ([path]) => game.files.compile(asString(path)),
    CBA_fnc_isRecompileEnabled: () => false,
    CBA_fnc_log: log,
    CBA_fnc_debug: log,
    CBA_fnc_error: ([prefix = '', component = '', title = '', message = '']) =>
      journal.write(`ERROR: ${flatText([prefix, component, title, message])}`),
    CBA_fnc_notify: (_, __, whole) => journal.write(`notify: ${flatText(whole)}`),
    CBA_fnc_currentUnit: () => game.world.player,
    CBA_fnc_players: () => [game.world.player],
    CBA_fnc_createNamespace: () => new CreatedNamespace('created'),
    CBA_fnc_getActiveFeatureCamera: () => '',
    ...ignored('CBA_fnc_addPlayerAction', 0),
    ...ignored(
      'CBA_fnc_deleteNamespace CBA_fnc_removePlayerAction CBA_fnc_addItemContextMenuOption CBA_fnc_addPauseMenuOption CBA_fnc_registerChatCommand CBA_fnc_registerKeybindModPrettyName CBA_fnc_registerFeatureCamera',
    ),
  };
}
