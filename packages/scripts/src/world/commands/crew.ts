import { asArray, asString, type Commands, GameValue, NULLS, type SqfValue } from '@boresight/sqf';
import type { Game } from '../../game.ts';
import { asEntity, Entity, orNull } from '../entity.ts';
import { Group } from '../group.ts';
import { asTurretPath, type Seat, seatAt } from '../seats.ts';
import { SIDES, Side } from '../side.ts';
import { named, onEntity } from './on-entity.ts';

/** The player, the group, and who sits where. */
export function crew(game: Game): Commands {
  const { world } = game;
  const { player } = world;
  const { of, on, acting } = onEntity(game);
  const people = (): Entity[] => [...world.entities].filter(({ group }) => group);

  function groupOf(value: SqfValue): Group | undefined {
    if (value instanceof GameValue && value.typeName === 'GROUP')
      return value instanceof Group ? value : undefined;
    return asEntity(game, value).crew[0]?.group;
  }

  /** A person on foot is their own driver and gunner. */
  const inRole = (role: Seat['role']) =>
    of((entity) =>
      orNull(entity.group ? entity : entity.seats().find((seat) => seat.role === role)?.occupant),
    );

  function fullCrew(operand: SqfValue): SqfValue {
    const [vehicle, role, includesEmpty] = Array.isArray(operand) ? operand : [operand];
    const wanted = asString(role ?? '').toLowerCase();
    return asEntity(game, vehicle)
      .seats()
      .filter((seat) => (seat.occupant || includesEmpty === true) && (wanted === '' || seat.role === wanted))
      .map((seat) => [
        orNull(seat.occupant),
        seat.role,
        -1,
        seat.role === 'driver' ? [] : [...seat.path],
        false,
      ]);
  }

  function sideOf(value: SqfValue): Side {
    if (value === world.target) return world.aircraft.target.side === 'enemy' ? SIDES.east : SIDES.west;
    return groupOf(value)?.side ?? (value instanceof Entity ? SIDES.civilian : SIDES.sideUnknown);
  }

  return {
    nullary: {
      ...Object.fromEntries(Object.entries(SIDES).map(([name, side]) => [name, () => side])),
      player: () => player,
      playerSide: () => world.group.side,
      cameraOn: () => world.vehicle ?? player,
      focusOn: () => player,
      allPlayers: () => [player],
      allUnits: people,
      allGroups: () => [world.group],
    },
    unary: {
      vehicle: of((entity) => orNull(entity.seat?.vehicle ?? entity)),
      objectParent: of(({ seat }) => orNull(seat?.vehicle)),
      crew: of((entity) => entity.crew),
      fullCrew,
      driver: inRole('driver'),
      gunner: inRole('gunner'),
      commander: inRole('commander'),
      // Whoever sits alone has the controls.
      ...named(
        'currentPilot effectiveCommander',
        of((entity) => orNull(entity.crew[0])),
      ),
      assignedVehicleRole: of(({ seat }) =>
        !seat ? [] : seat.role === 'driver' ? ['driver'] : ['turret', [...seat.path]],
      ),
      allTurrets: (operand) =>
        asEntity(game, Array.isArray(operand) ? operand[0] : operand)
          .seats()
          .flatMap(({ role, path }) => (role === 'driver' ? [] : [[...path]])),
      isPlayer: (operand) =>
        asEntity(game, Array.isArray(operand) ? operand[0] : operand).crew.includes(player),
      name: of((entity) => entity.crew[0]?.name ?? 'Error: No unit'),
      getPlayerUID: of((entity) => (entity === player ? '_SP_PLAYER_' : '')),
      group: (value) => groupOf(value) ?? NULLS.grpNull,
      groupId: (value) => groupOf(value)?.name ?? '',
      units: (value) =>
        value instanceof Side
          ? people().filter(({ group }) => group?.side === value)
          : [...(groupOf(value)?.units ?? [])],
      leader: (value) => orNull(groupOf(value)?.units[0]),
      side: sideOf,
      isRemoteControlling: () => false,
      getConnectedUAV: () => NULLS.objNull,
    },
    binary: {
      turretUnit: on((vehicle, path) => orNull(seatAt(vehicle, asTurretPath(path))?.occupant)),
      unitTurret: on((vehicle, unit) => [
        ...(vehicle.seats().find(({ occupant }) => occupant === unit)?.path ?? []),
      ]),
      turretLocal: on((vehicle, path) => seatAt(vehicle, asTurretPath(path)) !== undefined),
      getCargoIndex: () => -1,
      getFriend: (one, other) => (one === other || other === SIDES.civilian ? 1 : 0),
      setName: acting((unit, name) => {
        unit.name = asString(Array.isArray(name) ? name[0] : name);
      }),
      ...named('join joinSilent', (units: SqfValue, group: SqfValue) => {
        const joined = groupOf(group) ?? new Group(world.group.side, 'Alpha 1-2');
        for (const unit of asArray(units)) joined.add(asEntity(game, unit));
        return null;
      }),
    },
  };
}
