import { type ConfigClass, mergeConfigs } from '@boresight/config';
import type { State } from '@boresight/display';
import { variantOf } from './items.ts';
import { MOST_ROWS, rowOf } from './rules.ts';
import { Course } from './simulator/course.ts';
import { drawInjuries } from './simulator/injuries.ts';
import { readPreset } from './simulator/presets.ts';
import { seededRandom } from './simulator/random.ts';
import { slotsOf } from './slots.ts';
import type { Squad, Unit, Variant } from './squad/squad.ts';

/** Keeps 0.3 s, which is a hair under three times 0.1 s, from falling into the sample before. */
const SAMPLE_SLACK = 1e-9;

/** A squad over time, as the state that drives a layout. */
export class StatusMonitor {
  /** Nothing when the player carries no monitor. */
  readonly variant: Variant | undefined;
  /** By unit. Only a casualty that has a row has one. */
  readonly courses: readonly (Course | undefined)[];
  private readonly units: readonly Unit[];

  /** `config` holds the items and presets. Throws an `InputError` for a preset that cannot be read. */
  constructor(
    readonly squad: Squad,
    config: () => ConfigClass = () => mergeConfigs([]),
  ) {
    const { seed, clogCoefficient } = squad.simulation;
    this.units = squad.units.slice(0, MOST_ROWS);
    this.variant = variantOf(squad, config);
    this.courses = this.units.map(({ casualty, heartRate }, index) => {
      if (!casualty) return undefined;
      // A stream for each unit, so that an edit to one leaves the others' injuries alone.
      const random = seededRandom(seed, index);
      const injuries = drawInjuries(readPreset(config(), casualty.preset), random);
      return new Course(injuries, casualty, { restingPulse: heartRate, clogCoefficient, random });
    });
  }

  /** When the rows were last updated. */
  sampleTime(timeSeconds: number): number {
    const interval = this.squad.settings.updateInterval;
    return interval > 0 ? Math.floor(timeSeconds / interval + SAMPLE_SLACK) * interval : timeSeconds;
  }

  /** Those that have a row, with their pulses as of the last update. */
  unitsAt(timeSeconds: number): Unit[] {
    const sampledAt = this.sampleTime(timeSeconds);
    return this.units.map((unit, index) => ({
      ...unit,
      heartRate: this.courses[index]?.vitalsAt(sampledAt).heartRate ?? unit.heartRate,
    }));
  }

  stateAt(timeSeconds: number): State {
    const { variant } = this;
    const { settings } = this.squad;
    if (!variant) return slotsOf([], variant, settings);
    const rows = this.unitsAt(timeSeconds).map((unit) => rowOf(unit, variant, settings));
    return slotsOf(rows, variant, settings);
  }
}
