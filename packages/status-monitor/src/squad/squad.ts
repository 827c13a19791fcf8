import type { BodyPart } from '../simulator/body.ts';
import type { Fluid } from '../simulator/formulas.ts';

/** The team leader's monitor, `tl`, shows the distance in place of the pulse. */
export type Variant = 'regular' | 'tl';

/** Red, green and blue in sRGB, then opacity. */
export type Color = readonly [number, number, number, number];
export type ColorName = 'text' | 'normal' | 'abnormal' | 'critical' | 'outOfRange' | 'heart';

export interface Settings {
  /** In seconds. 0 is every frame. */
  readonly updateInterval: number;
  /** In metres. */
  readonly range: number;
  /** "X on PR 0". */
  readonly showCross: boolean;
  /** "Out-of-Range". */
  readonly showOutOfRange: boolean;
  readonly colors: Readonly<Record<ColorName, Color>>;
}

/** `time` is when it starts, in seconds on the squad's clock. `volume` is in millilitres. */
export type Treatment = { readonly time: number } & (
  | { readonly kind: 'bandage' | 'vacuum'; readonly part: BodyPart }
  | { readonly kind: 'iv' | 'io'; readonly fluid: Fluid; readonly volume: number }
  | { readonly kind: 'neckTourniquet' }
);

export interface Casualty {
  /** A class in `AFL_Medicalsim_Presets`. */
  readonly preset: string;
  /** When the unit is hit, in seconds. */
  readonly time: number;
  readonly treatments: readonly Treatment[];
}

export interface Unit {
  readonly name: string;
  /** In beats a minute. For a casualty, until it is hit. */
  readonly heartRate: number;
  /** From the player, in metres on the map. */
  readonly distance: number;
  readonly casualty?: Casualty | undefined;
}

export interface Squad {
  /** It is `regular` unless this or `items` says otherwise. */
  readonly variant?: Variant | undefined;
  /** The `CfgWeapons` classes that the player carries. */
  readonly items?: readonly string[] | undefined;
  readonly settings: Settings;
  readonly simulation: { readonly seed: number; readonly clogCoefficient: number };
  readonly units: readonly Unit[];
}

export const DEFAULT_SETTINGS: Settings = {
  updateInterval: 5,
  range: 100,
  showCross: false,
  showOutOfRange: false,
  colors: {
    text: [1, 1, 1, 1],
    normal: [0.35, 0.76, 1, 1],
    abnormal: [1, 0.82, 0.25, 1],
    critical: [1, 0.35, 0.47, 1],
    outOfRange: [0.3, 0.3, 0.3, 1],
    heart: [1, 0.35, 0.47, 1],
  },
};

export const DEFAULT_SIMULATION: Squad['simulation'] = { seed: 1, clogCoefficient: 0 };

/** The least and the most that each number of a squad may be. */
export const RANGES = {
  updateInterval: [0, 10],
  range: [0, 1000],
  heartRate: [0, 999],
  distance: [0, 1_000_000],
  time: [0, 1800],
  volume: [1, 5000],
  seed: [0, 2 ** 32 - 1],
  clogCoefficient: [0, 10],
} as const;
