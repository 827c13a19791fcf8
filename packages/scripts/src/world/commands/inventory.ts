import { asArray, asString, type Commands, HashMap, type SqfValue } from '@boresight/sqf';
import type { Game } from '../../game.ts';
import { isSameName } from '../armament.ts';
import { asEntity, type Entity } from '../entity.ts';
import { named, onEntity } from './on-entity.ts';

/** What is worn, by the command that reads it, with the one that puts it on. */
const WORN = {
  headgear: 'addHeadgear',
  goggles: 'addGoggles',
  vest: 'addVest',
  backpack: 'addBackpack',
  uniform: 'forceAddUniform',
};

/** What a person carries. Everyone starts with nothing, and has room for anything. */
export function inventory(game: Game): Commands {
  const { of, acting } = onEntity(game);

  /** A HUD that needs an item shows nothing without it, and it is hard to see why. */
  function itemsOf(unit: Entity): string[] {
    if (unit === game.world.player && unit.items.length === 0) {
      game.journal.guess('items', () => ({
        message: 'The player carries no items.',
        help: 'A set-up can give one: player addItem "ItemGPS".',
      }));
    } else if (unit === game.world.player) game.journal.withdraw('items');
    return [...unit.items];
  }

  function counts(operand: SqfValue): HashMap {
    const items = itemsOf(asEntity(game, Array.isArray(operand) ? asArray(operand)[0] : operand));
    return new HashMap(items.map((item) => [item, items.filter((other) => other === item).length]));
  }

  const remove = (most: number) =>
    acting(({ items }, item) => {
      const unwanted = items
        .flatMap((name, at) => (isSameName(name, asString(item)) ? [at] : []))
        .slice(0, most);
      for (const at of unwanted.reverse()) items.splice(at, 1);
    });

  return {
    unary: {
      ...named('items itemsWithMagazines', of(itemsOf)),
      assignedItems: (operand) => itemsOf(asEntity(game, [operand].flat()[0])),
      uniqueUnitItems: counts,
      removeAllItems: of(({ items }) => {
        items.length = 0;
        return null;
      }),
      ...Object.fromEntries(
        Object.keys(WORN).map((slot) => [slot, of(({ stored }) => stored.get(slot) ?? '')]),
      ),
    },
    binary: {
      ...named(
        'addItem addItemToUniform addItemToVest addItemToBackpack linkItem',
        acting(({ items }, item) => {
          game.machine.budget.grow(items.length, 1);
          items.push(asString(item));
        }),
      ),
      ...named('removeItem unlinkItem', remove(1)),
      removeItems: remove(Number.POSITIVE_INFINITY),
      ...Object.fromEntries(
        Object.entries(WORN).map(([slot, setter]) => [
          setter,
          acting(({ stored }, item) => void stored.set(slot, asString(item))),
        ]),
      ),
    },
  };
}
