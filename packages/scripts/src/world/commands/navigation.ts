import { vector } from '@boresight/flight';
import { asArray, type Commands, NULLS, type SqfValue } from '@boresight/sqf';
import type { Game } from '../../game.ts';
import { asEntity } from '../entity.ts';
import { asTriple, floats, type Triple } from '../space.ts';
import { named } from './on-entity.ts';

const GRID_METRES = 100;

/** The figures of a grid reference along one axis: 3 of them count hundreds of metres, and 5 count metres. */
export const gridFigures = (metres: number, count: number): string =>
  String(Math.floor(Math.abs(metres) / (GRID_METRES * 10 ** (3 - count))) % 10 ** count).padStart(count, '0');

/** The state's waypoint and target. The group's waypoint 0 is where it started, as in the game. */
export function navigation(game: Game): Commands {
  const { world } = game;
  const { sighting } = world.aircraft.waypoint;
  const target = (): SqfValue => (world.aircraft.target.sighting.isPresent ? world.target : NULLS.objNull);

  function waypointPosition(waypoint: SqfValue): SqfValue {
    const index = asArray(waypoint)[1];
    if (index !== 0 && !(index === 1 && sighting.isPresent)) return [0, 0, 0];
    const place = world.onMap(index === 0 ? vector() : sighting.place(vector()));
    return floats([place[0], place[1], place[2] - world.surfaceAt(place)]);
  }

  return {
    nullary: { cursorTarget: target, cursorObject: () => NULLS.objNull, customWaypointPosition: () => [] },
    unary: {
      assignedTarget: target,
      currentWaypoint: () => 1,
      waypoints: () => (sighting.isPresent ? [0, 1] : [0]).map((index) => [world.group, index]),
      ...named('waypointPosition getWPPos', waypointPosition),
      waypointType: () => 'MOVE',
      mapGridPosition(operand) {
        const [east, north]: Triple = Array.isArray(operand)
          ? asTriple(operand)
          : asEntity(game, operand).pose.position;
        return gridFigures(east, 3) + gridFigures(north, 3);
      },
    },
  };
}
