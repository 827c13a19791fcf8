import { asCode, asNumber, asString, printSqf, StructuredText } from '@boresight/sqf';
import type { Game } from '../../game.ts';
import { mapSizeOf } from '../../world/commands/surroundings.ts';
import { asEntity } from '../../world/entity.ts';
import { SIDES } from '../../world/side.ts';
import { degreesOf, elevationOf, floats, rightOf } from '../../world/space.ts';
import { ignored, type StandIn, type StandIns } from '../stand-in.ts';

/** The game's own layers have the numbers below this. */
const FIRST_LAYER = 1000;

/** The game's functions about the world, the screen and the clock. */
export function bisWorld(game: Game): StandIns {
  const { journal } = game;
  const layers = new Map<string, number>();
  const lastAsked = new Map<string, number>();
  const logging =
    (label: string): StandIn =>
    ([text = '', ...values]) =>
      journal.write(
        label + printSqf(text).replace(/%(\d+)/g, (_, number) => printSqf(values[Number(number) - 1] ?? '')),
      );

  return {
    BIS_fnc_getPitchBank([object]) {
      const { pose } = asEntity(game, object);
      return floats([elevationOf(pose.forward), degreesOf(-rightOf(pose)[2], pose.up[2])]);
    },
    BIS_fnc_mapSize: () => mapSizeOf(game),
    BIS_fnc_sideIsFriendly: ([one, other]) =>
      one === other || one === SIDES.civilian || other === SIDES.civilian,
    BIS_fnc_rscLayer([given]) {
      const name = asString(given).toLowerCase();
      if (!layers.has(name)) layers.set(name, FIRST_LAYER + layers.size);
      return layers.get(name)!;
    },
    BIS_fnc_deltaTime([given = '']) {
      const id = printSqf(given);
      const seconds = game.gameSeconds - (lastAsked.get(id) ?? game.gameSeconds);
      lastAsked.set(id, game.gameSeconds);
      return seconds;
    },
    BIS_fnc_runLater: ([, code, count = 0, unit = 'frames']) =>
      game.library.frames.after(
        asNumber(count) * (unit === 'seconds' ? 1 : game.tickSeconds),
        asCode(code),
        [],
      ),
    BIS_fnc_dynamicText([text = '']) {
      const plain = String(new StructuredText(printSqf(text))).trim();
      if (plain !== '')
        journal.guess('dynamictext', () => ({
          code: 'not-drawn',
          message: `BIS_fnc_dynamicText shows "${plain}", which is not drawn.`,
        }));
    },
    BIS_fnc_error: logging('ERROR: '),
    BIS_fnc_logFormat: logging(''),
    BIS_fnc_log: (_, __, whole) => journal.write(printSqf(whole)),
    ...ignored(
      'BIS_fnc_fire BIS_fnc_setPitchBank BIS_fnc_initVehicle BIS_fnc_initDisplay BIS_fnc_holdActionAdd',
    ),
  };
}
