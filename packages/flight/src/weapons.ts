import type { Setting, Settings } from '@boresight/display';
import { WEAPON_KINDS } from '@boresight/display';
import type { Vehicle, Weapon, WeaponKind } from '@boresight/parser';
import { Pylon } from './pylons.ts';

/** What stands in for a weapon that the config does not describe. */
const STAND_INS: Readonly<Record<WeaponKind, { readonly name: string; readonly rounds: number }>> = {
  mgun: { name: 'GUN', rounds: 300 },
  rocket: { name: 'ROCKETS', rounds: 38 },
  bomb: { name: 'BOMB', rounds: 2 },
  aamissile: { name: 'AA MISSILE', rounds: 2 },
  atmissile: { name: 'AG MISSILE', rounds: 4 },
};
const UNKNOWN = { name: 'WEAPON', rounds: 100 };
const NOTHING_SELECTED = 'SAFE';

/** The weapons of one seat and the vehicle's pylons, and which of them is selected. */
export class Weapons {
  kind: WeaponKind | undefined;
  /** The selected one's place in `weapons[]`, or -1. */
  index = -1;
  selected: Weapon | undefined;
  private hasSelection = false;
  private readonly listed: readonly Weapon[];
  private readonly pylons = new Map<number, Pylon>();
  /** Those that the vehicle or the display speaks of. */
  private readonly known: readonly Pylon[];
  private readonly weaponKind: Setting;

  constructor(
    private readonly settings: Settings,
    private readonly vehicle: Vehicle,
    turret: readonly number[],
    private readonly iconsByPylon: ReadonlyMap<number, readonly string[]>,
  ) {
    this.listed = vehicle.weapons.get(turret.join()) ?? vehicle.weapons.get('') ?? [];
    const numbers = new Set([...vehicle.pylons.map((_, index) => index + 1), ...iconsByPylon.keys()]);
    this.known = [...numbers].map((number) => this.pylon(number));
    this.weaponKind = settings.get('weaponKind');
  }

  get isAnySelected(): boolean {
    return this.hasSelection;
  }

  get isMissile(): boolean {
    return this.kind === 'aamissile' || this.kind === 'atmissile';
  }

  pylon(number: number): Pylon {
    let pylon = this.pylons.get(number);
    if (!pylon) {
      pylon = new Pylon(number, this.vehicle, this.iconsByPylon.get(number) ?? [], this.settings);
      this.pylons.set(number, pylon);
    }
    return pylon;
  }

  /** Whether the selected weapon fires from this pylon. */
  firesFrom(pylon: Pylon): boolean {
    return carries(pylon, this.selected);
  }

  /** Of weapon N, or without an index of the selected one. So are the two that follow. */
  nameOf(index: number | undefined): string {
    if (index === undefined && !this.hasSelection) return NOTHING_SELECTED;
    const weapon = this.at(index);
    return weapon?.displayName ?? weapon?.className ?? this.standIn(index).name;
  }

  roundsOf(index: number | undefined): number {
    if (index === undefined && !this.hasSelection) return 0;
    const weapon = this.at(index);
    if (!this.pylonWith(weapon)) return this.standIn(index).rounds;
    let rounds = 0;
    for (const pylon of this.known) if (carries(pylon, weapon)) rounds += pylon.rounds;
    return rounds;
  }

  ammoFormatOf(index: number | undefined): string {
    const pylon = this.pylonWith(this.at(index));
    return pylon ? (pylon.magazine?.displayNameMfdFormat ?? pylon.shortName) : this.nameOf(index);
  }

  update(): void {
    const pin = this.lastSelectingPin();
    const name = pin?.info.source?.name;
    const index = pin?.info.source?.index;
    if (name === 'weapon' || name === 'pylonselected') {
      this.selected = name === 'weapon' ? this.listed[index!] : this.pylon(index!).magazine?.weapon;
      this.kind = this.selected?.kind;
    } else {
      this.kind = this.kindNamed(name ?? this.weaponKind.choice);
      this.selected = this.kind && this.firstOfKind(this.kind);
    }
    this.hasSelection = pin !== undefined || this.kind !== undefined;
    this.index = name === 'weapon' ? index! : this.indexOf(this.selected);
  }

  private lastSelectingPin(): Setting | undefined {
    let last: Setting | undefined;
    for (const setting of this.settings.inUse) {
      if (selectsWeapon(setting) && setting.isOn && (!last || setting.rank >= last.rank)) last = setting;
    }
    return last;
  }

  private kindNamed(name: string): WeaponKind | undefined {
    if (name === 'missile') return this.settings.get('aamissile').isOff ? 'atmissile' : 'aamissile';
    return isKind(name) && !this.settings.get(name).isOff ? name : undefined;
  }

  private firstOfKind(kind: WeaponKind): Weapon | undefined {
    for (const weapon of this.listed) if (weapon.kind === kind) return weapon;
    for (const { magazine } of this.known) if (magazine?.weapon?.kind === kind) return magazine.weapon;
    return undefined;
  }

  private indexOf(weapon: Weapon | undefined): number {
    for (let index = 0; index < this.listed.length; index++) {
      if (this.listed[index]!.className === weapon?.className) return index;
    }
    return -1;
  }

  private pylonWith(weapon: Weapon | undefined): Pylon | undefined {
    for (const pylon of this.known) if (carries(pylon, weapon)) return pylon;
    return undefined;
  }

  private at(index: number | undefined): Weapon | undefined {
    return index === undefined ? this.selected : this.listed[index];
  }

  private standIn(index: number | undefined): typeof UNKNOWN {
    const kind = index === undefined ? this.kind : this.listed[index]?.kind;
    return kind ? STAND_INS[kind] : UNKNOWN;
  }
}

const isKind = (name: string): name is WeaponKind => WEAPON_KINDS.includes(name as WeaponKind);

function selectsWeapon({ info: { source } }: Setting): boolean {
  if (!source) return false;
  if (source.name === 'weapon' || source.name === 'pylonselected') return source.index !== undefined;
  return source.name === 'missile' || isKind(source.name);
}

function carries(pylon: Pylon, weapon: Weapon | undefined): boolean {
  return weapon !== undefined && pylon.magazine?.weapon?.className === weapon.className;
}
