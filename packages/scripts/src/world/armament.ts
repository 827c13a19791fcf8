import type { ConfigClass } from '@boresight/config';
import { textsIn } from '@boresight/parser';
import type { Game } from '../game.ts';
import type { Entity } from './entity.ts';

const DRIVER = '-1';

/** A magazine in a turret or on a pylon. An empty pylon's has no name. */
export interface Load {
  magazine: string;
  /** A turret path, joined by commas. */
  turret: string;
  /** Absent while it is full. */
  rounds: number | undefined;
}

export interface Pylon extends Load {
  /** From 1. */
  readonly number: number;
  readonly name: string;
}

export const turretKey = (path: readonly number[]): string => (path.length === 0 ? DRIVER : path.join());

export const isSameName = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();

/** The weapons, magazines and pylons of one object. They start as its config has them. */
export class Armament {
  readonly pylons: readonly Pylon[];
  readonly magazines: Load[] = [];
  /** By turret, without those of the pylons. */
  readonly weapons = new Map<string, string[]>();
  readonly selected = new Map<string, string>();

  constructor(
    private readonly game: Game,
    private readonly owner: Entity,
  ) {
    for (const { path, configClass } of owner.seats()) {
      const turret = turretKey(path);
      this.weapons.set(turret, textsIn(configClass, 'weapons'));
      for (const magazine of textsIn(configClass, 'magazines'))
        this.magazines.push({ magazine, turret, rounds: undefined });
    }
    const pylons = owner.configClass?.child('Components')?.child('TransportPylonsComponent')?.child('Pylons');
    this.pylons = (pylons?.ownClasses() ?? [])
      .filter(({ isDefined }) => isDefined)
      .map((pylon, at) => ({
        number: at + 1,
        name: pylon.name,
        magazine: pylon.text('attachment') ?? '',
        turret: turretKey(textsIn(pylon, 'turret').map(Number)),
        rounds: undefined,
      }));
  }

  /** Every magazine, those on pylons last. */
  get loads(): Load[] {
    return [...this.magazines, ...this.pylons.filter((pylon) => this.magazineOf(pylon) !== '')];
  }

  /** What the state hangs on a pylon wins. */
  magazineOf(load: Load | Pylon): string {
    const given = 'number' in load ? this.game.world.pinFor(this.owner, `pylon${load.number}`) : undefined;
    if (given?.text === undefined) return load.magazine;
    return given.word === 'none' ? '' : (this.magazineClass(given.word)?.name ?? given.text);
  }

  roundsOf(load: Load | Pylon): number {
    const magazine = this.magazineOf(load);
    const given =
      'number' in load ? this.game.world.pinFor(this.owner, `pylonAmmo${load.number}`) : undefined;
    if (magazine === '') return 0;
    return given?.text === undefined ? (load.rounds ?? this.capacityOf(magazine)) : given.or(0);
  }

  weaponsOf(turret: string): string[] {
    const onPylons = this.pylons
      .filter((pylon) => pylon.turret === turret)
      .map((pylon) => this.weaponFor(pylon));
    return [...new Set([...(this.weapons.get(turret) ?? []), ...onPylons.filter(Boolean)])];
  }

  weaponFor(pylon: Pylon): string {
    return this.magazineClass(this.magazineOf(pylon))?.text('pylonWeapon') ?? '';
  }

  /** Those that the weapon can fire. */
  loadsFor(weapon: string): Load[] {
    const accepted = textsIn(this.game.config.child('CfgWeapons')?.child(weapon), 'magazines');
    return [
      ...this.magazines.filter(({ magazine }) => accepted.some((name) => isSameName(name, magazine))),
      ...this.pylons.filter((pylon) => weapon !== '' && isSameName(this.weaponFor(pylon), weapon)),
    ];
  }

  private magazineClass(name: string): ConfigClass | undefined {
    return this.game.config.child('CfgMagazines')?.child(name);
  }

  private capacityOf(magazine: string): number {
    const count = this.magazineClass(magazine)?.number('count');
    if (count !== undefined) return count;
    // The game names its magazines as in 240Rnd_CMFlare_Chaff_Magazine.
    const named = Number(/(\d+)Rnd/i.exec(magazine)?.[1] ?? 1);
    this.game.journal.guess(`magazine ${magazine.toLowerCase()}`, () => ({
      message: `The magazine ${magazine} is taken to hold ${named}, since its count is not loaded.`,
      help: 'Load the game with --game, or fill it in a set-up with setMagazineTurretAmmo or setAmmoOnPylon.',
    }));
    return named;
  }
}
