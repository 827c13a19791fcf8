import { asArray, asCode, asNumber, asString, type SqfValue } from '@boresight/sqf';
import type { Game } from '../../game.ts';
import { codeFrom, handlersOf } from '../../runtime/event-commands.ts';
import { Handlers } from '../../runtime/handlers.ts';
import { ignored, NO_CODE, type StandIn, type StandIns } from '../stand-in.ts';

/** CBA's named events. With one machine, an event for any target is a local one. */
export class CustomEvents {
  private readonly handlers: Handlers;
  private readonly stackedIds = new Map<string, number>();

  constructor(private readonly game: Game) {
    this.handlers = new Handlers(game);
  }

  raise(event: string, parameters: SqfValue = []): SqfValue {
    return this.handlers.fire(event, parameters);
  }

  retained(): SqfValue[] {
    return this.handlers.retained();
  }

  functions(): StandIns {
    const { game, handlers } = this;
    const raise: StandIn = ([event, parameters]) => this.raise(asString(event), parameters ?? []);
    const withArguments =
      (event: SqfValue | undefined, code: SqfValue | undefined, parameters: SqfValue = []) =>
      (id: number) => ({
        _thisArgs: parameters,
        _thisId: id,
        _thisType: asString(event),
        _thisFnc: code ?? null,
      });
    return {
      CBA_fnc_addEventHandler: ([event, code = NO_CODE]) => handlers.add(asString(event), asCode(code)),
      CBA_fnc_addEventHandlerArgs: ([event, code = NO_CODE, parameters]) =>
        handlers.add(asString(event), asCode(code), withArguments(event, code, parameters)),
      CBA_fnc_removeEventHandler: ([event, id]) => handlers.remove(asString(event), asNumber(id)),
      CBA_fnc_localEvent: raise,
      CBA_fnc_globalEvent: raise,
      CBA_fnc_serverEvent: raise,
      CBA_fnc_targetEvent: raise,
      CBA_fnc_ownerEvent: raise,
      CBA_fnc_turretEvent: raise,
      CBA_fnc_globalEventJIP: (parameters, ...rest) => {
        raise(parameters, ...rest);
        return parameters[2] ?? '';
      },
      ...ignored('CBA_fnc_remoteEvent CBA_fnc_removeGlobalEventJIP'),
      CBA_fnc_addBISEventHandler([holder, event, code, parameters]) {
        const own = holder === game.mission ? game.events : handlersOf(holder ?? null);
        return own?.add(asString(event), codeFrom(game, code), withArguments(event, code, parameters)) ?? -1;
      },
      CBA_fnc_addDisplayHandler: ([event, code]) =>
        game.ui.mission.events.add(asString(event), codeFrom(game, code)),
      CBA_fnc_removeDisplayHandler: ([event, id]) =>
        game.ui.mission.events.remove(asString(event), asNumber(id)),
      BIS_fnc_addStackedEventHandler: ([key, event, code, parameters]) =>
        this.stack(key, event, code, parameters),
      BIS_fnc_removeStackedEventHandler: ([key, event]) => this.stack(key, event, undefined),
    };
  }

  /** Replaces the mission's handler that has this key. Events are named as `onEachFrame`. */
  private stack(
    key: SqfValue | undefined,
    event: SqfValue | undefined,
    code: SqfValue | undefined,
    parameters: SqfValue = [],
  ): boolean {
    const { game, stackedIds } = this;
    const name = asString(event).replace(/^on/i, '');
    const id = `${name} ${asString(key)}`.toLowerCase();
    game.events.remove(name, stackedIds.get(id) ?? -1);
    if (code === undefined) return true;
    const named = typeof code === 'string' ? game.mission.getVariable(code.toLowerCase()) : undefined;
    stackedIds.set(
      id,
      game.events.add(name, codeFrom(game, named ?? code), () => ({ _this: asArray(parameters) })),
    );
    return true;
  }
}
