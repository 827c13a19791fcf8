import {
  asArray,
  asCode,
  asNumber,
  asString,
  type BinaryCommand,
  type Code,
  type Commands,
  GameValue,
  mismatch,
  type SqfValue,
} from '@boresight/sqf';
import type { Game } from '../game.ts';
import { Handlers } from './handlers.ts';

/** Most places that take code also take it as text. */
export const codeFrom = (game: Game, given: SqfValue | undefined): Code =>
  game.compile(typeof given === 'string' ? given : asCode(given));

/** Of an object, a group, a display or a control. Nothing for a null one. */
export function handlersOf(holder: SqfValue): Handlers | undefined {
  if (!(holder instanceof GameValue)) throw mismatch('an object, a display or a control', holder);
  return 'events' in holder && holder.events instanceof Handlers ? holder.events : undefined;
}

export function eventCommands(game: Game): Commands {
  const add: BinaryCommand = (holder, operand) => {
    const [event, code] = asArray(operand);
    return handlersOf(holder)?.add(asString(event), codeFrom(game, code)) ?? -1;
  };
  const remove: BinaryCommand = (holder, operand) => {
    const [event, id] = asArray(operand);
    handlersOf(holder)?.remove(asString(event), asNumber(id));
    return null;
  };
  const removeAll: BinaryCommand = (holder, event) => {
    handlersOf(holder)?.remove(asString(event));
    return null;
  };
  const replace: BinaryCommand = (holder, operand, thread) => {
    removeAll(holder, asString(asArray(operand)[0]), thread);
    add(holder, operand, thread);
    return null;
  };
  let eachFrameId = -1;

  return {
    unary: {
      addMissionEventHandler(operand) {
        const [event, code, parameters] = asArray(operand);
        return game.events.add(asString(event), codeFrom(game, code), () => ({
          _thisArgs: parameters ?? [],
        }));
      },
      removeMissionEventHandler(operand) {
        const [event, id] = asArray(operand);
        game.events.remove(asString(event), asNumber(id));
        return null;
      },
      removeAllMissionEventHandlers(event) {
        game.events.remove(asString(event));
        return null;
      },
      onEachFrame(code) {
        game.events.remove('EachFrame', eachFrameId);
        eachFrameId = game.events.add('EachFrame', codeFrom(game, code));
        return null;
      },
      addUserActionEventHandler(operand) {
        const [action, event, code] = asArray(operand);
        return game.library.keys.userAction(asString(action)).add(asString(event), codeFrom(game, code));
      },
      removeUserActionEventHandler(operand) {
        const [action, event, id] = asArray(operand);
        game.library.keys.userAction(asString(action)).remove(asString(event), asNumber(id));
        return null;
      },
    },
    binary: {
      addEventHandler: add,
      addMPEventHandler: add,
      ctrlAddEventHandler: add,
      displayAddEventHandler: add,
      ctrlSetEventHandler: replace,
      displaySetEventHandler: replace,
      removeEventHandler: remove,
      removeMPEventHandler: remove,
      ctrlRemoveEventHandler: remove,
      displayRemoveEventHandler: remove,
      removeAllEventHandlers: removeAll,
      removeAllMPEventHandlers: removeAll,
      ctrlRemoveAllEventHandlers: removeAll,
      displayRemoveAllEventHandlers: removeAll,
    },
  };
}
