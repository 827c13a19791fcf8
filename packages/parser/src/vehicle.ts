import type { Drawing } from './scene.ts';

export type WeaponKind = 'mgun' | 'rocket' | 'bomb' | 'aamissile' | 'atmissile';

export interface Weapon {
  readonly className: string;
  readonly displayName: string | undefined;
  /** Absent when the config does not tell, as for a weapon of the base game. */
  readonly kind: WeaponKind | undefined;
}

export interface Magazine {
  readonly className: string;
  readonly displayName: string | undefined;
  readonly displayNameShort: string | undefined;
  readonly displayNameMfdFormat: string | undefined;
  readonly rounds: number | undefined;
  readonly weapon: Weapon | undefined;
  /** The names of its `mfdElements`, in lower case. */
  readonly iconNames: readonly string[];
  /** Its texts take `font`, which is that of the `PylonIcon` that shows it. */
  icon(name: string, font?: string): Drawing | undefined;
}

/** What displays need to know of the vehicle that carries them. A display in a fragment has a bare one. */
export interface Vehicle {
  readonly defaultUserValues: readonly number[];
  readonly userValueCount: number;
  /** By turret path joined with commas; the driver's are under the empty string. */
  readonly weapons: ReadonlyMap<string, readonly Weapon[]>;
  /** What the config hangs on pylon 1, 2 and so on: absent where that is nothing, or is unknown. */
  readonly pylons: readonly (Magazine | undefined)[];
  /** How wide its sensors see. Absent where the config does not tell. */
  readonly sensorSectorDegrees: number | undefined;
  /** Any magazine of the config, by its class name in any case. */
  magazine(className: string): Magazine | undefined;
  /** The magazines that offer this icon, the ones that fit the pylon first, and blank icons last among equals. */
  magazinesWithIcon(name: string, pylon: number): readonly Magazine[];
}
