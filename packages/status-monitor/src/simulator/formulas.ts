// The formulas and default settings that AFL's manual gives.

export const FLUIDS = ['saline', 'plasma', 'blood'] as const;
export type Fluid = (typeof FLUIDS)[number];

export interface BloodPressure {
  /** In mmHg. */
  readonly systolic: number;
  readonly diastolic: number;
}

/** For a medium or a large wound. */
export const BANDAGE_SECONDS = 6;

const VACUUM_BANDAGE_SECONDS = 5;
const VACUUM_STITCH_SECONDS = 3;
const DAMAGE_PROPORTION = 0.5;
const DAMAGE_MULTIPLIER = 1.25;

const FASTEST_FLOW_ML_PER_SECOND = { iv: 3, io: 1.33 } as const;
const VISCOSITY_COEFFICIENTS: Readonly<Record<Fluid, number>> = { saline: 1, plasma: 0.85, blood: 0.5 };

/** The manual gives only plasma's. Blood is taken to clot alike, and saline, which clears a line, not at all. */
const COAGULATION_PER_LITRE: Readonly<Record<Fluid, number>> = { saline: 0, plasma: 20, blood: 20 };
const CLOG_CHANCE_PER_COAGULATION = 0.001;

/** The dressing vacuum's time on one body part. */
export function vacuumSeconds(wounds: number, damage: number): number {
  const closing = wounds * (VACUUM_BANDAGE_SECONDS + VACUUM_STITCH_SECONDS);
  return (1 - DAMAGE_PROPORTION) * closing + DAMAGE_PROPORTION * DAMAGE_MULTIPLIER * damage;
}

export function flowMlPerSecond(
  line: 'iv' | 'io',
  fluid: Fluid,
  { systolic, diastolic }: BloodPressure,
): number {
  const meanPressure = systolic / 3 + (2 * diastolic) / 3;
  const pressureCoefficient = Math.max(0, 1.93 - 0.01 * meanPressure);
  return FASTEST_FLOW_ML_PER_SECOND[line] * Math.min(1, VISCOSITY_COEFFICIENTS[fluid] * pressureCoefficient);
}

/** The chance that a bag blocks its line. */
export const clogChance = (fluid: Fluid, volumeMl: number, coefficient: number): number =>
  (coefficient * CLOG_CHANCE_PER_COAGULATION * COAGULATION_PER_LITRE[fluid] * volumeMl) / 1000;
