import { asCode, asNumber, asString } from '@boresight/sqf';
import type { Game } from '../game.ts';
import { gridFigures } from '../world/commands/navigation.ts';
import { asEntity } from '../world/entity.ts';
import { asTriple, directionToWorld, floats } from '../world/space.ts';
import { turretClass } from './cba/helpers.ts';
import { ignored, type StandIns } from './stand-in.ts';

const GRID_FIGURES = 5;
/** The standard atmosphere. */
const SEA_LEVEL_CELSIUS = 15;
const CELSIUS_PER_METRE = 0.0065;

const ACTING = [
  'common_fnc_doAnimation common_fnc_statusEffect_set common_fnc_registerItemReplacement common_fnc_progressBar',
  'common_fnc_addActionEventHandler common_fnc_removeActionEventHandler common_fnc_addCanInteractWithCondition',
  'interact_menu_fnc_removeActionFromClass interaction_fnc_hideMouseHint interaction_fnc_showMouseHint',
  'dragging_fnc_carryObject',
]
  .flatMap((line) => line.split(' '))
  .map((name) => `ace_${name}`);

/** The functions of ACE that a HUD may lean on. Its medical and missile code is missing, and said to be. */
export function aceFunctions(game: Game): StandIns {
  const { world, journal } = game;

  function mapZone(): string[] {
    journal.guess('mgrs', () => ({
      message: 'The map is taken to lie in the grid square 35S LE.',
      help: 'A set-up can define ace_common_fnc_getMGRSdata.',
    }));
    return ['35S', 'LE'];
  }

  return {
    ace_common_fnc_getMapGridFromPos([position, isJoined]) {
      const figures = asTriple(position)
        .slice(0, 2)
        .map((metres) => gridFigures(metres, GRID_FIGURES));
      return isJoined === true ? figures.join('') : figures;
    },
    ace_common_fnc_getMapPosFromGrid([given, isCentred]) {
      const grid = asString(given).replace(/\D/g, '');
      const half = Math.floor(grid.length / 2);
      const metres = 10 ** (GRID_FIGURES - half);
      const along = (figures: string): number => (Number(figures) + (isCentred === false ? 0 : 0.5)) * metres;
      return floats([along(grid.slice(0, half)), along(grid.slice(half)), 0]);
    },
    ace_common_fnc_getMGRSdata: () => [...mapZone(), mapZone().join('')],
    ace_common_fnc_isPlayer: ([unit]) => unit === world.player,
    ace_common_fnc_isAwake: ([unit]) =>
      !asEntity(game, unit).isDeleted && asEntity(game, unit).getVariable('ace_isunconscious') !== true,
    ace_common_fnc_canInteractWith: () => true,
    ace_common_fnc_getName: ([unit]) => asEntity(game, unit).name,
    ace_common_fnc_uniqueItems: ([unit]) => [...new Set(asEntity(game, unit).items)],
    ace_common_fnc_hasItem: ([unit, item]) => asEntity(game, unit).items.some((name) => name === item),
    ace_common_fnc_getTurretIndex: ([unit]) =>
      [...(asEntity(game, unit).seat?.path ?? [])].filter((index) => index >= 0),
    ace_common_fnc_getTurretCopilot: ([vehicle]) => [
      ...(asEntity(game, vehicle)
        .seats()
        .find(({ role, configClass }) => role !== 'driver' && configClass?.number('isCopilot'))?.path ?? []),
    ],
    ace_common_fnc_getTurretConfigPath: ([vehicle, path]) => turretClass(game, vehicle, path),
    ace_common_fnc_getTurretDirection([given]) {
      const vehicle = asEntity(game, given);
      return [
        floats(vehicle.pose.position),
        floats(directionToWorld(vehicle.pose, world.turretDirection(vehicle))),
      ];
    },
    ace_common_fnc_cachedCall: ([parameters = [], code], thread) => thread.call(asCode(code), parameters),
    ace_common_fnc_displayTextStructured: ([text = '']) => journal.write(`hint: ${text}`),
    ace_weather_fnc_calculateTemperatureAtHeight: ([metres]) =>
      SEA_LEVEL_CELSIUS - CELSIUS_PER_METRE * asNumber(metres),
    ace_interact_menu_fnc_createAction: (_, __, whole) => whole,
    ...ignored('ace_interact_menu_fnc_addActionToClass ace_interact_menu_fnc_addActionToObject', []),
    ...ignored('ace_microdagr_fnc_deviceGetWaypoints', []),
    ...ignored('ace_interaction_fnc_canJoinTeam ace_pylons_fnc_canConfigurePylons', false),
    ...ignored(ACTING.join(' ')),
  };
}
