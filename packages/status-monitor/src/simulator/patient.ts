// A pulse model for layout work: it takes the rows through their states at a believable pace.
// Its numbers are our own. It is not the simulation of ACE or KAT, and is no guide to treatment.

import { clamp } from '@boresight/base';
import { sum } from './body.ts';
import type { BloodPressure } from './formulas.ts';
import type { Injuries } from './injuries.ts';
import { HEALTHY_OXYGEN } from './presets.ts';

export const FULL_BLOOD_ML = 6000;
const FATAL_LOSS_ML = 2400;
const FATAL_OXYGEN = 40;
const BLEEDING_ML_PER_WOUND_SECOND = 1;

/** PaO2 a second. */
const OXYGEN_RATES = { recovery: 0.5, blockedAirway: -0.3, perChestStrength: -0.04 } as const;
const SECONDS_PER_CHEST_STRENGTH = 60;
const WORST_CHEST_STRENGTH = 4;

const PAIN_SHARES = { openWound: 0.08, closedWound: 0.02, fractureGrade: 0.08 } as const;
/** Beats a minute over the resting pulse, at the worst pain and on the brink of failing. */
const PULSE_RISES = { pain: 40, strain: 80 } as const;
const PULSE_CHANGE_PER_SECOND = 4;
/** From this strain on, the patient is out and the pulse sinks towards its last. */
const FAILING_STRAIN = 0.75;
const LAST_PULSE = 25;

/** Seconds since the hit. */
interface Strangling {
  readonly faintsAt: number;
  readonly arrestsAt: number;
}

/** A casualty from the moment of the hit, a second at a time. */
export class Patient {
  readonly openWounds: number[];
  heartRate: number;
  bloodMl = FULL_BLOOD_ML;
  oxygen: number;
  /** Set by a neck tourniquet, which stops the bleeding and the breathing. */
  strangling: Strangling | undefined;
  seconds = 0;

  constructor(
    readonly injuries: Injuries,
    private readonly restingPulse: number,
  ) {
    this.openWounds = [...injuries.wounds];
    this.oxygen = injuries.oxygen;
    this.heartRate = injuries.arrest ? 0 : restingPulse;
  }

  get isConscious(): boolean {
    const hasFainted = this.seconds >= (this.strangling?.faintsAt ?? Infinity);
    return (
      this.heartRate > 0 && !this.injuries.isUnconscious && !hasFainted && this.strain() < FAILING_STRAIN
    );
  }

  get pressure(): BloodPressure {
    const share = this.heartRate > 0 ? (this.bloodMl / FULL_BLOOD_ML) ** 2 : 0;
    return { systolic: 120 * share, diastolic: 80 * share };
  }

  /** Nothing restarts a heart that has stopped. */
  advance(): void {
    this.seconds++;
    if (this.heartRate === 0) return;
    if (!this.strangling) this.bloodMl -= BLEEDING_ML_PER_WOUND_SECOND * sum(this.openWounds);
    this.oxygen = clamp(this.oxygen + this.oxygenRate(), 0, Math.max(HEALTHY_OXYGEN, this.oxygen));
    if (this.strain() >= 1 || this.seconds >= (this.strangling?.arrestsAt ?? Infinity)) {
      this.heartRate = 0;
      return;
    }
    this.heartRate += clamp(
      this.targetPulse() - this.heartRate,
      -PULSE_CHANGE_PER_SECOND,
      PULSE_CHANGE_PER_SECOND,
    );
  }

  /** From 0 to 1, where blood loss or lack of oxygen stops the heart. */
  private strain(): number {
    const bleeding = (FULL_BLOOD_ML - this.bloodMl) / FATAL_LOSS_ML;
    return Math.max(0, bleeding, (HEALTHY_OXYGEN - this.oxygen) / (HEALTHY_OXYGEN - FATAL_OXYGEN));
  }

  private oxygenRate(): number {
    const { isOccluded, isObstructed, pneumothorax } = this.injuries;
    const airway = isOccluded || isObstructed ? OXYGEN_RATES.blockedAirway : 0;
    // A neck tourniquet keeps its own time to the arrest.
    if (!pneumothorax) return airway || (this.strangling ? 0 : OXYGEN_RATES.recovery);
    const { kind, strength, deteriorates, hasTamponade } = pneumothorax;
    const worsening = deteriorates ? this.seconds / SECONDS_PER_CHEST_STRENGTH : 0;
    const isGrave = kind !== 'pneumothorax' || hasTamponade;
    const now = isGrave ? WORST_CHEST_STRENGTH : Math.min(WORST_CHEST_STRENGTH, strength + worsening);
    return airway + now * OXYGEN_RATES.perChestStrength;
  }

  private pain(): number {
    if (this.strangling) return 1;
    const open = sum(this.openWounds);
    const closed = sum(this.injuries.wounds) - open;
    const fractures = PAIN_SHARES.fractureGrade * sum(this.injuries.fractures);
    return Math.min(1, PAIN_SHARES.openWound * open + PAIN_SHARES.closedWound * closed + fractures);
  }

  private targetPulse(): number {
    const strain = this.strain();
    const racing =
      this.restingPulse +
      PULSE_RISES.pain * this.pain() +
      PULSE_RISES.strain * Math.min(1, strain / FAILING_STRAIN);
    const { strangling } = this;
    const failure = Math.max(
      shareOfWay(strain, FAILING_STRAIN, 1),
      strangling ? shareOfWay(this.seconds, strangling.faintsAt, strangling.arrestsAt) : 0,
    );
    return racing + (LAST_PULSE - racing) * failure;
  }
}

const shareOfWay = (value: number, from: number, to: number): number =>
  clamp((value - from) / (to - from), 0, 1);
