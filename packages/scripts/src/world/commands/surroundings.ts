import { asArray, type Commands, NULLS, type SqfValue } from '@boresight/sqf';
import type { Game } from '../../game.ts';
import { supplyHelp } from '../../report/unknown-commands.ts';
import { asTriple, bearingOf, floats, fromFlight, placeToModel, type Triple } from '../space.ts';

const SECONDS_A_DAY = 86_400;
/** A ray tries the ground at many places. */
const RAY_STEPS = 1000;
/** Of the map when there is no terrain. */
const PLAIN_METRES = 30_720;
/** The tangent of half the view's height, at the game's usual zoom. */
export const VIEW_TANGENT = 0.75;

export function mapSizeOf({ world }: Game): number {
  const { terrain } = world.aircraft.ground;
  return terrain ? (terrain.columns - 1) * terrain.cellSize : PLAIN_METRES;
}

/** The ground, the wind, the date and the view. */
export function surroundings(game: Game): Commands {
  const { world, journal } = game;
  const { flight } = world.aircraft;

  function date(): SqfValue {
    const now = new Date(world.clock.seconds * 1000);
    return [
      now.getUTCFullYear(),
      now.getUTCMonth() + 1,
      now.getUTCDate(),
      now.getUTCHours(),
      now.getUTCMinutes(),
    ];
  }

  function worldToScreen(position: SqfValue): SqfValue {
    // The AH-64D passes [] in each frame for the controls that a seat lacks, and tests for [].
    if (asArray(position).length === 0) return [];
    const [east, north, height] = asTriple(position);
    const [right, forward, up] = placeToModel(world.view, [
      east,
      north,
      height + world.surfaceAt([east, north, 0]),
    ]);
    if (forward <= 0) return [];
    journal.guess('worldtoscreen', () => ({
      message: 'worldToScreen takes the view to be at the usual zoom.',
      help: supplyHelp('worldToScreen'),
    }));
    const { bounds, box } = game.ui.screen;
    const pixels = bounds.height / 2 / VIEW_TANGENT / forward;
    return floats([0.5 + (right * pixels) / box.width, 0.5 - (up * pixels) / box.height]);
  }

  function groundOn(line: SqfValue): Triple | undefined {
    const [from, to] = asArray(line);
    game.machine.budget.spend(RAY_STEPS);
    return world.groundBetween(asTriple(from), asTriple(to));
  }

  /** The newer forms also give which thermal mode. */
  function visionMode(isPair: boolean): SqfValue {
    journal.guess('currentvisionmode', () => ({
      message: 'currentVisionMode gives 0, for no night vision or thermal view.',
      help: supplyHelp('currentVisionMode'),
    }));
    return isPair ? [0, 0] : 0;
  }

  return {
    nullary: {
      date,
      dayTime: () => (world.clock.seconds % SECONDS_A_DAY) / 3600,
      wind: () => floats(fromFlight(flight.wind)),
      windDir: () => bearingOf(fromFlight(flight.wind)),
      worldSize: () => mapSizeOf(game),
      worldName() {
        journal.guess('worldname', () => ({
          message: 'worldName gives "Altis".',
          help: supplyHelp('worldName'),
        }));
        return 'Altis';
      },
      cameraView: () => 'INTERNAL',
      freeLook: () => world.aircraft.head.degreesOffNose > 0,
      curatorCamera: () => NULLS.objNull,
    },
    unary: {
      getTerrainHeightASL: (position) => world.groundAt(asTriple(position)),
      getTerrainHeight: (position) => world.groundAt(asTriple(position)),
      surfaceIsWater: (position) => world.groundAt(asTriple(position)) < 0,
      terrainIntersectASL: (line) => groundOn(line) !== undefined,
      terrainIntersectAtASL: (line) => floats(groundOn(line) ?? [0, 0, 0]),
      worldToScreen,
      currentVisionMode: (subject) => visionMode(Array.isArray(subject)),
    },
    binary: { currentVisionMode: () => visionMode(true) },
  };
}
