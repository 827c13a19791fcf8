import type { Rgb } from '@boresight/graphics';

/** From `0xrrggbb`. */
export const rgb = (hex: number): Rgb => [(hex >> 16) / 255, ((hex >> 8) & 255) / 255, (hex & 255) / 255];

const TEMPERATE_HEX = {
  lowland: 0x7f9552,
  highland: 0x8d8a62,
  woods: 0x405c36,
  rock: 0x8c867c,
  beach: 0xd6c9a0,
  sea: 0x2f6285,
  conifer: 0x2b4a30,
  leaves: 0x47692f,
  wall: 0xcfc8b8,
  roof: 0x9a4f3a,
  concrete: 0x9c9c96,
  asphalt: 0x45474b,
  paint: 0xf0f0ea,
  vehicle: 0x3d4032,
  aircraft: 0x5c646e,
  wreck: 0x1b1917,
  marker: 0xff6a1a,
};

/** What something outside is made of. */
export type Stuff = keyof typeof TEMPERATE_HEX;

/** The colours of things, before light and haze. */
export interface Palette extends Readonly<Record<Stuff, Rgb>> {
  /** Whether the land is cut into fields. */
  readonly isFarmed: boolean;
}

function palette(isFarmed: boolean, changes: Partial<Record<Stuff, number>>): Palette {
  const colors = Object.entries({ ...TEMPERATE_HEX, ...changes }).map(([stuff, hex]) => [stuff, rgb(hex)]);
  return { ...Object.fromEntries(colors), isFarmed };
}

export const TEMPERATE = palette(true, {});

export const SNOW = palette(false, {
  lowland: 0xffffff,
  highland: 0xffffff,
  woods: 0xc3ccd0,
  rock: 0xa9adb5,
  beach: 0xe4ecf2,
  sea: 0x4b6678,
  conifer: 0x3c5048,
  leaves: 0x8b8884,
  roof: 0xf2f5f8,
  concrete: 0xc4c8cc,
  asphalt: 0x70747a,
});

export const DESERT = palette(false, {
  lowland: 0xe9cc96,
  highland: 0xd5ab74,
  woods: 0xc6ae7a,
  rock: 0xa87c58,
  beach: 0xf4e6c4,
  sea: 0x2f8496,
  conifer: 0x6c7044,
  leaves: 0x84824c,
  wall: 0xe6d8bc,
  roof: 0xc8b08a,
  asphalt: 0x66625c,
  vehicle: 0x7c6a48,
});

/** White is hot. */
export const HEAT = palette(false, {
  lowland: 0x6a6a6a,
  highland: 0x5c5c5c,
  woods: 0x484848,
  rock: 0x8a8a8a,
  beach: 0x909090,
  sea: 0x262626,
  conifer: 0x404040,
  leaves: 0x4c4c4c,
  wall: 0xbcbcbc,
  roof: 0x989898,
  concrete: 0x909090,
  asphalt: 0xa4a4a4,
  paint: 0x888888,
  vehicle: 0xffffff,
  aircraft: 0xffffff,
  wreck: 0xc8c8c8,
  marker: 0xd0d0d0,
});
