import { asArray, asNumber, asString, type Commands, type SqfValue } from '@boresight/sqf';
import type { Game } from '../../game.ts';
import { isSameName, type Load, type Pylon, turretKey } from '../armament.ts';
import { asEntity, type Entity } from '../entity.ts';
import { asTurretPath } from '../seats.ts';
import { directionToWorld, floats } from '../space.ts';
import { named, onEntity } from './on-entity.ts';

const turretOf = (path: SqfValue | undefined): string => turretKey(asTurretPath(path ?? []));
const pathOf = ({ turret }: Load): number[] => turret.split(',').map(Number);

/** Weapons, magazines and pylons. Nothing is ever fired. */
export function weapons(game: Game): Commands {
  const { world, recording } = game;
  const { of, on, acting } = onEntity(game);

  /** The turret that a command without a path means: the player's if they are aboard, else the first that is armed. */
  function usualTurret(vehicle: Entity): string {
    const { seat } = world.player;
    if (seat?.vehicle === vehicle) return turretKey(seat.path);
    return [...vehicle.armament().weapons].find(([, listed]) => listed.length > 0)?.[0] ?? turretKey([]);
  }

  function currentWeapon(vehicle: Entity, turret = usualTurret(vehicle)): string {
    const chosen =
      vehicle === world.vehicle && turret === usualTurret(vehicle) ? world.weapons.selected : undefined;
    return chosen?.className ?? vehicle.armament().selected.get(turret) ?? '';
  }

  function currentMagazine(vehicle: Entity, turret?: string): string {
    const armament = vehicle.armament();
    const [load] = armament.loadsFor(currentWeapon(vehicle, turret));
    return load ? armament.magazineOf(load) : '';
  }

  const pylonOf = (vehicle: Entity, which: SqfValue | undefined): Pylon | undefined =>
    vehicle
      .armament()
      .pylons.find(({ number, name }) =>
        typeof which === 'string' ? isSameName(name, which) : number === which,
      );

  function record(vehicle: Entity, pylon: Pylon): void {
    if (vehicle !== world.vehicle) return;
    recording.write(`pylon${pylon.number}`, pylon.magazine || 'none');
    recording.write(`pylonAmmo${pylon.number}`, pylon.rounds);
  }

  function setPylonLoadout(vehicle: Entity, operand: SqfValue): boolean {
    const [which, magazine, , turret] = asArray(operand);
    const pylon = pylonOf(vehicle, which);
    if (!pylon) return false;
    Object.assign(
      pylon,
      { magazine: asString(magazine), rounds: undefined },
      turret && { turret: turretOf(turret) },
    );
    record(vehicle, pylon);
    return true;
  }

  function setAmmoOnPylon(vehicle: Entity, operand: SqfValue): boolean {
    const [which, rounds] = asArray(operand);
    const pylon = pylonOf(vehicle, which);
    if (!pylon) return false;
    pylon.rounds = Math.max(0, Math.round(asNumber(rounds)));
    record(vehicle, pylon);
    return true;
  }

  function loadsIn(vehicle: Entity, turret: string, magazine?: SqfValue): Load[] {
    const armament = vehicle.armament();
    const fits = (load: Load): boolean =>
      magazine === undefined || isSameName(armament.magazineOf(load), asString(magazine));
    return armament.loads.filter((load) => load.turret === turret && fits(load));
  }

  /** The game loads one magazine at a time, but draws on all of a weapon's pylons. */
  function ammo(entity: Entity, weapon: SqfValue): number {
    const armament = (entity.seat?.vehicle ?? entity).armament();
    const loads = armament.loadsFor(asString(weapon));
    const loaded = loads.filter((load, at) => at === 0 || 'number' in load);
    return loaded.reduce((sum, load) => sum + armament.roundsOf(load), 0);
  }

  function removeFirst<Item>(list: Item[], fits: (item: Item) => boolean): void {
    if (list.some(fits)) list.splice(list.findIndex(fits), 1);
  }

  const firstOf = (operand: SqfValue): Entity =>
    asEntity(game, Array.isArray(operand) ? operand[0] : operand);

  return {
    unary: {
      getPylonMagazines: of((vehicle) =>
        vehicle.armament().pylons.map((pylon) => vehicle.armament().magazineOf(pylon)),
      ),
      getAllPylonsInfo: of((vehicle) => {
        const armament = vehicle.armament();
        return armament.pylons.map((pylon) => {
          const magazine = armament.magazineOf(pylon);
          return [
            pylon.number,
            pylon.name,
            pathOf(pylon),
            magazine,
            magazine ? armament.roundsOf(pylon) : -1,
            `0:${pylon.number}`,
          ];
        });
      }),
      magazinesAllTurrets(operand) {
        const armament = firstOf(operand).armament();
        return armament.loads.map((load, at) => [
          armament.magazineOf(load),
          pathOf(load),
          armament.roundsOf(load),
          at + 1,
          0,
        ]);
      },
      magazines: (operand) => {
        const vehicle = firstOf(operand);
        return loadsIn(vehicle, usualTurret(vehicle)).map((load) => vehicle.armament().magazineOf(load));
      },
      magazinesAmmo: (operand) => {
        const armament = firstOf(operand).armament();
        return armament.loads.map((load) => [armament.magazineOf(load), armament.roundsOf(load)]);
      },
      weapons: of((vehicle) => vehicle.armament().weaponsOf(usualTurret(vehicle))),
      ...named(
        'currentWeapon currentMuzzle',
        of((entity) => currentWeapon(entity.seat?.vehicle ?? entity)),
      ),
      currentMagazine: of((vehicle) => currentMagazine(vehicle)),
    },
    binary: {
      setPylonLoadout: on(setPylonLoadout),
      setAmmoOnPylon: on(setAmmoOnPylon),
      ammoOnPylon: on((vehicle, which) => {
        const pylon = pylonOf(vehicle, which);
        return pylon ? vehicle.armament().roundsOf(pylon) : false;
      }),
      ammo: on(ammo),
      weaponsTurret: on((vehicle, path) => vehicle.armament().weaponsOf(turretOf(path))),
      currentWeaponTurret: on((vehicle, path) => currentWeapon(vehicle, turretOf(path))),
      currentMagazineTurret: on((vehicle, path) => currentMagazine(vehicle, turretOf(path))),
      magazinesTurret: on((vehicle, operand) => {
        const path = Array.isArray(asArray(operand)[0]) ? asArray(operand)[0] : operand;
        return loadsIn(vehicle, turretOf(path)).map((load) => vehicle.armament().magazineOf(load));
      }),
      magazineTurretAmmo: on((vehicle, operand) => {
        const [magazine, path] = asArray(operand);
        const [load] = loadsIn(vehicle, turretOf(path), magazine);
        return load ? vehicle.armament().roundsOf(load) : 0;
      }),
      setMagazineTurretAmmo: acting((vehicle, operand) => {
        const [magazine, rounds, path] = asArray(operand);
        const [load] = loadsIn(vehicle, turretOf(path), magazine);
        if (load) load.rounds = asNumber(rounds);
      }),
      setAmmo: acting((vehicle, operand) => {
        const [weapon, rounds] = asArray(operand);
        const [load] = vehicle.armament().loadsFor(asString(weapon));
        if (load) load.rounds = asNumber(rounds);
      }),
      addMagazineTurret: acting((vehicle, operand) => {
        const [magazine, path, rounds] = asArray(operand);
        const { magazines } = vehicle.armament();
        game.machine.budget.grow(magazines.length, 1);
        magazines.push({
          magazine: asString(magazine),
          turret: turretOf(path),
          rounds: typeof rounds === 'number' ? rounds : undefined,
        });
      }),
      removeMagazineTurret: acting((vehicle, operand) => {
        const [magazine, path] = asArray(operand);
        const [unwanted] = loadsIn(vehicle, turretOf(path), magazine);
        removeFirst(vehicle.armament().magazines, (load) => load === unwanted);
      }),
      addWeaponTurret: acting((vehicle, operand) => {
        const [weapon, path] = asArray(operand);
        const listed = vehicle.armament().weapons.get(turretOf(path));
        if (!listed?.includes(asString(weapon))) listed?.push(asString(weapon));
      }),
      removeWeaponTurret: acting((vehicle, operand) => {
        const [weapon, path] = asArray(operand);
        removeFirst(vehicle.armament().weapons.get(turretOf(path)) ?? [], (name) =>
          isSameName(name, asString(weapon)),
        );
      }),
      selectWeapon: acting((vehicle, weapon) => {
        vehicle.armament().selected.set(usualTurret(vehicle), asString([weapon].flat()[0]));
      }),
      selectWeaponTurret: acting((vehicle, operand) => {
        const [weapon, path] = asArray(operand);
        vehicle.armament().selected.set(turretOf(path), asString(weapon));
      }),
      weaponDirection: on((vehicle) =>
        floats(directionToWorld(vehicle.pose, world.turretDirection(vehicle))),
      ),
    },
  };
}
