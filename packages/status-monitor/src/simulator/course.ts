import { type Casualty, RANGES } from '../squad/squad.ts';
import { sum } from './body.ts';
import { Care } from './care.ts';
import type { Injuries } from './injuries.ts';
import { FULL_BLOOD_ML, Patient } from './patient.ts';
import type { Random } from './random.ts';

export interface Vitals {
  /** In beats a minute. */
  readonly heartRate: number;
  readonly bloodMl: number;
  readonly openWounds: number;
  readonly isConscious: boolean;
  readonly isLineClogged: boolean;
}

interface Circumstances {
  readonly restingPulse: number;
  readonly clogCoefficient: number;
  readonly random: Random;
}

/** The latest treatment has this long to work. From then on, the vitals stay as they are. */
const LONGEST_SECONDS = 2 * RANGES.time[1];

/** What becomes of a casualty. It is worked out a second at a time, as far as it is asked for. */
export class Course {
  private readonly unhurt: Vitals;
  private readonly patient: Patient;
  private readonly care: Care;
  /** By the second since the hit. */
  private readonly history: Vitals[] = [];

  constructor(
    readonly injuries: Injuries,
    private readonly casualty: Casualty,
    { restingPulse, clogCoefficient, random }: Circumstances,
  ) {
    this.unhurt = {
      heartRate: restingPulse,
      bloodMl: FULL_BLOOD_ML,
      openWounds: 0,
      isConscious: restingPulse > 0,
      isLineClogged: false,
    };
    this.patient = new Patient(injuries, restingPulse);
    this.care = new Care(this.patient, clogCoefficient, random);
  }

  /** The time is on the squad's clock. */
  vitalsAt(timeSeconds: number): Vitals {
    const sinceHit = Math.min(timeSeconds - this.casualty.time, LONGEST_SECONDS);
    if (sinceHit < 0) return this.unhurt;
    const second = Math.floor(sinceHit);
    while (this.history.length <= second) this.advance();
    return this.history[second]!;
  }

  private advance(): void {
    const patient = this.patient;
    this.history.push({
      heartRate: patient.heartRate,
      bloodMl: patient.bloodMl,
      openWounds: sum(patient.openWounds),
      isConscious: patient.isConscious,
      isLineClogged: this.care.isClogged,
    });
    for (const treatment of this.casualty.treatments) {
      // One that is timed before the hit starts with it.
      if (Math.max(0, Math.ceil(treatment.time - this.casualty.time)) === patient.seconds)
        this.care.start(treatment);
    }
    patient.advance();
    this.care.advance();
  }
}
