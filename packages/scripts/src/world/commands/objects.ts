import { asConfig } from '@boresight/config';
import { asArray, asString, type Commands, GameValue, type SqfValue } from '@boresight/sqf';
import type { Game } from '../../game.ts';
import { asEntity, Entity } from '../entity.ts';
import { kindsOf } from '../kinds.ts';
import { asTriple, standingAt } from '../space.ts';
import { named, onEntity } from './on-entity.ts';

const ROOTS_OF_KINDS = ['CfgVehicles', 'CfgAmmo', 'CfgNonAIVehicles'];

/** What objects are, and making and deleting them. */
export function objects(game: Game): Commands {
  const { world, config } = game;
  const { of } = onEntity(game);

  function isKindOf(subject: SqfValue, operand: SqfValue): boolean {
    if (typeof subject !== 'string') return asEntity(game, subject).isKindOf(asString(operand));
    const [base, root] = Array.isArray(operand) ? operand : [operand];
    const holders = root ? [asConfig(root).configClass] : ROOTS_OF_KINDS.map((name) => config.child(name));
    const found = holders.map((holder) => holder?.child(subject)).find(Boolean);
    return kindsOf(subject, found).includes(asString(base).toLowerCase());
  }

  function create(className: SqfValue | undefined, place: SqfValue | undefined): Entity {
    const entity = world.create(asString(className));
    const position = place instanceof Entity ? place.pose.position : asTriple(place ?? [0, 0]);
    entity.moveTo(standingAt([position[0], position[1], world.surfaceAt(position) + position[2]]));
    game.library.classEvents.initialise(entity);
    return entity;
  }

  return {
    nullary: {
      vehicles: () => [...world.entities].filter((entity) => entity.isKindOf('AllVehicles') && !entity.group),
    },
    unary: {
      typeOf: of(({ className }) => className),
      alive: of((entity) => !entity.isDeleted && entity.stored.get('damage') !== 1),
      canMove: of(({ isDeleted }) => !isDeleted),
      local: (holder) => holder instanceof GameValue && !holder.isNull,
      owner: () => 0,
      netId: of((entity) => `0:${[...world.entities].indexOf(entity) + 1}`),
      unitIsUAV: of(({ configClass }) => Boolean(configClass?.number('isUav'))),
      hasPilotCamera: of(({ configClass }) => configClass?.child('pilotCamera') !== undefined),
      ...named('createVehicle createVehicleLocal createSimpleObject', (operand: SqfValue) =>
        create(asArray(operand)[0], asArray(operand)[1]),
      ),
      ...named('deleteVehicle camDestroy', (operand: SqfValue) => {
        for (const object of [operand].flat()) world.delete(asEntity(game, object));
        return null;
      }),
    },
    binary: { isKindOf, ...named('createVehicle createVehicleLocal camCreate', create) },
  };
}
