import type { Treatment } from '../squad/squad.ts';
import { BODY_PARTS } from './body.ts';
import { BANDAGE_SECONDS, clogChance, type Fluid, flowMlPerSecond, vacuumSeconds } from './formulas.ts';
import { FULL_BLOOD_ML, type Patient } from './patient.ts';
import { between, comesUp, type Random } from './random.ts';

const DAMAGE_PER_WOUND = 1;
const FAINTS_AFTER_SECONDS = [7, 17] as const;
const ARRESTS_AFTER_SECONDS = [150, 300] as const;

/** Some wounds of a body part, which will be closed at a time in seconds since the hit. */
interface Dressing {
  readonly part: number;
  readonly wounds: number;
  readonly doneAt: number;
}

interface Bag {
  readonly fluid: Fluid;
  leftMl: number;
  /** What will be left when it blocks its line, if it is going to. */
  clogsAtMl: number | undefined;
}

/** Its bags run one after another. */
interface Line {
  readonly bags: Bag[];
  isClogged: boolean;
}

/** The treatments that are under way on a patient. */
export class Care {
  private dressings: Dressing[] = [];
  private readonly lines: Record<'iv' | 'io', Line> = {
    iv: { bags: [], isClogged: false },
    io: { bags: [], isClogged: false },
  };

  constructor(
    private readonly patient: Patient,
    private readonly clogCoefficient: number,
    private readonly random: Random,
  ) {}

  get isClogged(): boolean {
    return this.lines.iv.isClogged || this.lines.io.isClogged;
  }

  start(treatment: Treatment): void {
    const { patient, random } = this;
    if ('part' in treatment) this.dress(treatment.kind, BODY_PARTS.indexOf(treatment.part));
    else if ('fluid' in treatment) this.hang(this.lines[treatment.kind], treatment.fluid, treatment.volume);
    else {
      patient.strangling ??= {
        faintsAt: patient.seconds + between(...FAINTS_AFTER_SECONDS, random),
        arrestsAt: patient.seconds + between(...ARRESTS_AFTER_SECONDS, random),
      };
    }
  }

  /** Does the work of the second that the patient has just lived through. */
  advance(): void {
    const { openWounds, seconds } = this.patient;
    for (const { part, wounds, doneAt } of this.dressings) {
      if (doneAt <= seconds) openWounds[part] = Math.max(0, openWounds[part]! - wounds);
    }
    this.dressings = this.dressings.filter(({ doneAt }) => doneAt > seconds);
    this.infuse('iv');
    this.infuse('io');
  }

  /** Bandages close a part's wounds one by one, and the vacuum all at once. */
  private dress(kind: 'bandage' | 'vacuum', part: number): void {
    const { openWounds, injuries, seconds } = this.patient;
    const wounds = openWounds[part]!;
    if (kind === 'vacuum') {
      const doneAt = seconds + vacuumSeconds(wounds, DAMAGE_PER_WOUND * injuries.wounds[part]!);
      this.dressings.push({ part, wounds, doneAt });
      return;
    }
    for (let count = 1; count <= wounds; count++)
      this.dressings.push({ part, wounds: 1, doneAt: seconds + count * BANDAGE_SECONDS });
  }

  private hang(line: Line, fluid: Fluid, volumeMl: number): void {
    const clogs = comesUp(clogChance(fluid, volumeMl, this.clogCoefficient), this.random);
    line.bags.push({ fluid, leftMl: volumeMl, clogsAtMl: clogs ? volumeMl * this.random() : undefined });
  }

  private infuse(kind: 'iv' | 'io'): void {
    const { patient } = this;
    const line = this.lines[kind];
    // Saline gets through a clog, and clears it.
    const bag = line.bags.find(({ fluid, leftMl }) => leftMl > 0 && (!line.isClogged || fluid === 'saline'));
    if (!bag) return;
    const givenMl = Math.min(bag.leftMl, flowMlPerSecond(kind, bag.fluid, patient.pressure));
    patient.bloodMl = Math.min(FULL_BLOOD_ML, patient.bloodMl + givenMl);
    bag.leftMl -= givenMl;
    line.isClogged = bag.clogsAtMl !== undefined && bag.leftMl <= bag.clogsAtMl;
    if (line.isClogged) bag.clogsAtMl = undefined;
  }
}
