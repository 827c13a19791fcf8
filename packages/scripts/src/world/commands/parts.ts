import { clamp } from '@boresight/base';
import { textsIn } from '@boresight/parser';
import { asArray, asNumber, asString, type Commands, type SqfValue } from '@boresight/sqf';
import type { Game } from '../../game.ts';
import { asEntity, type Entity } from '../entity.ts';
import { floats, fromFlight } from '../space.ts';
import { named, onEntity } from './on-entity.ts';

/** The sources that only scripts move. The game drives all others. */
const SCRIPTED_SOURCES = /^(?:user|door|proxy)$/i;

/** An animation and a source of one name are taken to move together, as they nearly always do. */
export const animationKey = (name: SqfValue | undefined): string =>
  `animation ${asString(name).toLowerCase()}`;
const damageKey = (name: SqfValue | undefined): string => `damage ${asString(name).toLowerCase()}`;

/** An object's animations, hit points, selections and textures. */
export function parts(game: Game): Commands {
  const { world, journal, recording } = game;
  const { of, on, acting } = onEntity(game);

  function phaseOf(entity: Entity, name: SqfValue): SqfValue {
    const key = animationKey(name);
    const stored = entity.stored.get(key);
    if (stored !== undefined || entity.isDeleted) return stored ?? 0;
    const source = entity.configClass?.child('AnimationSources')?.child(asString(name));
    const initial = Math.fround(source?.number('initPhase') ?? 0);
    if (SCRIPTED_SOURCES.test(source?.text('source') ?? '')) {
      entity.stored.set(key, initial);
      return initial;
    }
    journal.guess(key, () => ({
      message: `The animation "${name}" reads ${initial}: no script has moved it, and the game does not run.`,
      help: `A set-up can hold it: ["${name}", phase] call boresight_fnc_animate.`,
    }));
    return initial;
  }

  function selectionPosition(entity: Entity, name: SqfValue | undefined): SqfValue {
    const point =
      entity === world.vehicle ? game.options.memoryPoints?.()?.get(asString(name).toLowerCase()) : undefined;
    if (point) return floats(fromFlight(point));
    journal.guess('selectionposition', () => ({
      message: `selectionPosition gives [0,0,0] for "${name}", and for any other point that no readable model has.`,
      help: 'A set-up can give it: ["selectionPosition", {…}] call boresight_fnc_supply.',
    }));
    return [0, 0, 0];
  }

  const selectionsOf = ({ configClass }: Entity): string[] => textsIn(configClass, 'hiddenSelections');

  function setTexture(entity: Entity, operand: SqfValue): void {
    const [selection, texture] = asArray(operand);
    const names = selectionsOf(entity).map((name) => name.toLowerCase());
    const index =
      typeof selection === 'string' ? names.indexOf(selection.toLowerCase()) : asNumber(selection);
    if (!Number.isInteger(index) || index < 0 || index >= names.length) return;
    entity.stored.set(`texture ${index}`, asString(texture));
    game.ui.noteTexture(asString(texture));
    if (entity === world.vehicle) recording.write(`hiddenSelection${index}`, asString(texture));
  }

  function texturesOf(entity: Entity): SqfValue {
    const initial = textsIn(entity.configClass, 'hiddenSelectionsTextures');
    return selectionsOf(entity).map((_, at) => entity.stored.get(`texture ${at}`) ?? initial[at] ?? '');
  }

  function allDamage(entity: Entity): SqfValue {
    const points = entity.configClass?.child('HitPoints')?.ownClasses() ?? [];
    if (points.length === 0) return [];
    return [
      points.map(({ name }) => name.toLowerCase()),
      points.map((point) => point.text('name')?.toLowerCase() ?? ''),
      points.map(({ name }) => entity.stored.get(damageKey(name)) ?? 0),
    ];
  }

  return {
    unary: {
      getObjectTextures: of(texturesOf),
      getAllHitPointsDamage: of(allDamage),
      selectionPosition: (operand) =>
        selectionPosition(asEntity(game, asArray(operand)[0]), asArray(operand)[1]),
    },
    binary: {
      ...named('animationPhase animationSourcePhase doorPhase', on(phaseOf)),
      ...named(
        'animate animateSource animateDoor',
        acting((entity, operand) => {
          const [name, phase] = asArray(operand);
          const key = animationKey(name);
          if (!entity.heldParts.has(key)) entity.stored.set(key, asNumber(phase));
        }),
      ),
      ...named(
        'getHitPointDamage getHit',
        on((entity, name) => entity.stored.get(damageKey(name)) ?? 0),
      ),
      ...named(
        'setHitPointDamage setHit',
        acting((entity, operand) => {
          const [name, damage] = asArray(operand);
          entity.stored.set(damageKey(name), clamp(asNumber(damage), 0, 1));
        }),
      ),
      selectionPosition: on((entity, operand) =>
        selectionPosition(entity, Array.isArray(operand) ? operand[0] : operand),
      ),
      ...named('setObjectTexture setObjectTextureGlobal', acting(setTexture)),
    },
  };
}
