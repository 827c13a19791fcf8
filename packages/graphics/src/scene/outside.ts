import type { PlacedMesh, Point3, Rgb } from './mesh.ts';

/** A face gets `ambient` + `sun` x the cosine of its angle to the sun. Either may exceed 1. */
export interface Light {
  /** A unit vector in the world. */
  readonly towardsSun: Point3;
  readonly sun: Rgb;
  readonly ambient: Rgb;
}

/** What lies at a distance d keeps exp(-d / `distanceMetres`) of its own colour. */
export interface Haze {
  readonly color: Rgb;
  readonly distanceMetres: number;
}

/** Light added around the sun. It falls from `color` to nothing at `radiusDegrees`, as (1 - angle / radius) ^ `falloff`. */
export interface Glow {
  readonly color: Rgb;
  readonly radiusDegrees: number;
  readonly falloff: number;
}

/** What shows where no mesh does, below the horizon too. */
export interface Sky {
  /** By rising elevation, from -90 to 90. Colours are mixed between stops, and held beyond the ends. */
  readonly gradient: readonly { readonly elevationDegrees: number; readonly color: Rgb }[];
  /** The sun's disc and its halo. Meshes hide them. */
  readonly glows: readonly Glow[];
}

/**
 * Changes the finished picture, symbols and all, as goggles or an eye would. Three rows of four: each of red, green
 * and blue becomes a sum of the three, plus a constant. It works on linear light.
 */
export type ColorTreatment = readonly number[];

/** All that lies beyond the canopy, in the world's frame. It is drawn from 1 m to 400 km. */
export interface Outside {
  readonly meshes: readonly PlacedMesh[];
  readonly sky: Sky;
  /** It lights the cockpit too. */
  readonly light: Light;
  readonly haze: Haze;
  /** Applied in order. */
  readonly treatments: readonly ColorTreatment[];
}
