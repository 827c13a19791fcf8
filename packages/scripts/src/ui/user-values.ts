import { tidyFloat32 } from '@boresight/base';
import { asArray, asNumber, asString, type Commands, type SqfValue, type Thread } from '@boresight/sqf';
import type { Game } from '../game.ts';
import { asEntity, type Entity } from '../world/entity.ts';

/** The slots through which scripts reach a `class MFD`. Only those of the player's vehicle are recorded. */
export function userValues(game: Game): Commands {
  const { world, recording } = game;
  const { userValueCount, defaultUserValues } = world.description;
  const keysFor = (prefix: string): string[] =>
    Array.from({ length: userValueCount }, (_, slot) => prefix + slot);
  const [valueKeys, textKeys] = [keysFor('user'), keysFor('userText')];

  const setting =
    (keys: readonly string[], convert: (given: SqfValue | undefined) => number | string) =>
    (object: SqfValue, operand: SqfValue, thread: Thread): null => {
      const [slot, given] = asArray(operand);
      const vehicle = asEntity(game, object);
      const key = keys[Math.round(asNumber(slot))];
      if (key === undefined)
        thread.warn(`There is no slot ${slot}: the vehicle has ${userValueCount}, counted from 0`);
      else if (vehicle === world.vehicle) recording.write(key, convert(given));
      else vehicle.stored.set(key, convert(given));
      return null;
    };

  function read(vehicle: Entity, key: string): number | string | undefined {
    if (vehicle !== world.vehicle) return vehicle.stored.get(key) as number | string | undefined;
    return world.aircraft.settings.get(key).text ?? recording.latest(key);
  }

  return {
    unary: {
      getUserMFDValue(object) {
        const vehicle = asEntity(game, object);
        return valueKeys.map((key, slot) =>
          Math.fround(Number(read(vehicle, key) ?? defaultUserValues[slot] ?? 0)),
        );
      },
      getUserMFDText(object) {
        const vehicle = asEntity(game, object);
        return textKeys.map((key) => String(read(vehicle, key) ?? ''));
      },
    },
    binary: {
      setUserMFDValue: setting(valueKeys, (given) =>
        Number.isFinite(asNumber(given)) ? tidyFloat32(asNumber(given)) + 0 : 0,
      ),
      setUserMFDText: setting(textKeys, asString),
    },
  };
}
