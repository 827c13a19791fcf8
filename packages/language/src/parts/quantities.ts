import type { State } from '@boresight/display';
import type { Properties } from './pen.ts';

/** Something to show as a number or on a gauge. */
export interface Quantity {
  readonly label: string;
  readonly source: string;
  readonly sourceIndex?: number;
  readonly sourceScale: number;
  /** What a gauge spans, after scaling, and into how many labelled steps. */
  readonly gauge: readonly [min: number, max: number, steps: number];
  /** The most characters that it takes. */
  readonly characters: number;
  readonly format?: Properties;
}

export const KNOTS = 1.94384;
export const KILOMETRES_AN_HOUR = 3.6;
export const FEET = 3.28084;

const quantity = (
  label: string,
  source: string,
  sourceScale: number,
  gauge: Quantity['gauge'],
  characters: number,
  format: Properties = {},
): Quantity => ({ label, source, sourceScale, gauge, characters, format });

const TENTHS = { sourcePrecision: 1 };

export const QUANTITIES = {
  'Speed, knots': quantity('KT', 'speed', KNOTS, [0, 600, 6], 3),
  'Speed, km/h': quantity('KM/H', 'speed', KILOMETRES_AN_HOUR, [0, 1000, 5], 4),
  'Altitude, feet': quantity('ALT', 'altitudeASL', FEET, [0, 15000, 3], 5),
  'Altitude, metres': quantity('ALT', 'altitudeASL', 1, [0, 5000, 5], 4),
  'Radar height, feet': quantity('RALT', 'altitudeAGL', FEET, [0, 2500, 5], 5),
  'Radar height, metres': quantity('RALT', 'altitudeAGL', 1, [0, 500, 5], 4),
  'Climb, m/s': quantity('V/S', 'vspeed', 1, [-30, 30, 6], 4),
  Heading: quantity('HDG', 'heading', 1, [0, 360, 4], 3, { sourceLength: 3 }),
  'Load, G': quantity('G', 'gmeterGrav', 0.10197, [-2, 10, 6], 4, TENTHS),
  'Fuel, %': quantity('FUEL', 'fuel', 100, [0, 100, 5], 3),
  'Throttle, %': quantity('THR', 'throttle', 100, [0, 100, 5], 3),
  'Engine speed, %': quantity('RPM', 'rpm', 10, [0, 120, 6], 3),
  'Rotor torque, %': quantity('TRQ', 'rtdRotorTorque', 100, [0, 100, 5], 3),
  'Rounds left': quantity('AMMO', 'ammo', 1, [0, 1200, 4], 4),
  'Countermeasures left': quantity('CM', 'cmAmmo', 1, [0, 300, 6], 3),
  'Target range, km': quantity('TGT', 'targetDist', 0.001, [0, 10, 5], 4, TENTHS),
  'Waypoint range, km': quantity('WPT', 'wpDist', 0.001, [0, 20, 4], 4, TENTHS),
  'User value 1': { ...quantity('USER', 'user', 1, [0, 100, 5], 4), sourceIndex: 1 },
};

const sourceOf = ({ source, sourceIndex, sourceScale }: Quantity): Properties => ({
  source,
  sourceIndex,
  sourceScale,
});

/** For a text. */
export const readingOf = (shown: Quantity): Properties => ({ ...sourceOf(shown), ...shown.format });

/** For a bone. */
export const motionOf = (shown: Quantity): Properties => ({
  ...sourceOf(shown),
  min: shown.gauge[0],
  max: shown.gauge[1],
});

/** Puts it about two thirds up its gauge. */
export function sampleOf({ source, sourceIndex, sourceScale, gauge: [min, max] }: Quantity): State {
  return { [`${source}${sourceIndex ?? ''}`]: (min + 0.68 * (max - min)) / sourceScale };
}
