import { clamp } from '@boresight/base';
import { BODY_PARTS, sum } from './body.ts';
import type { Amount, Preset } from './presets.ts';
import { comesUp, type Random } from './random.ts';

export interface Injuries {
  /** How many, by body part. */
  readonly wounds: readonly number[];
  /** By body part: 0 none, 1 simple, 2 compound, 3 comminuted. */
  readonly fractures: readonly number[];
  readonly arrest: (typeof ARRESTS)[number] | undefined;
  /** PaO2, from 0 to 100. */
  readonly oxygen: number;
  readonly isOccluded: boolean;
  readonly isObstructed: boolean;
  readonly pneumothorax: Pneumothorax | undefined;
  readonly isUnconscious: boolean;
}

interface Pneumothorax {
  readonly kind: (typeof PNEUMOTHORAXES)[number];
  /** From 1 to 4. */
  readonly strength: number;
  readonly deteriorates: boolean;
  readonly hasTamponade: boolean;
}

/** A preset numbers these from 1. */
const ARRESTS = ['asystole', 'PEA', 'VF', 'VT'] as const;
const PNEUMOTHORAXES = ['pneumothorax', 'tension pneumothorax', 'haemothorax'] as const;
const MOST_WOUNDS = 10;
const WORST_FRACTURE = 3;
const FIRST_LIMB = BODY_PARTS.indexOf('leftArm');
/** The mean of this many even draws makes a bell that stays between its ends. */
const BELL_DRAWS = 4;

export function drawInjuries(preset: Preset, random: Random): Injuries {
  const whole = (amount: Amount, most: number): number =>
    clamp(Math.round(drawAmount(amount, random)), 0, most);
  const kind = PNEUMOTHORAXES[whole(preset.ptxType, PNEUMOTHORAXES.length) - 1];
  return {
    wounds: preset.wounds.map((amount) => whole(amount, MOST_WOUNDS)),
    fractures: preset.fractures.map((amount, part) =>
      part < FIRST_LIMB ? 0 : whole(amount, WORST_FRACTURE),
    ),
    arrest: drawArrest(preset.arrestType, random),
    oxygen: clamp(preset.PAO2, 0, 100),
    isOccluded: comesUp(preset.occluded, random),
    isObstructed: comesUp(preset.obstructed, random),
    pneumothorax: kind && {
      kind,
      strength: clamp(preset.ptxStrength, 1, 4),
      deteriorates: comesUp(preset.ptxDeteriorate, random),
      hasTamponade: comesUp(preset.ptxTamponade, random),
    },
    isUnconscious: comesUp(preset.uncon, random),
  };
}

export function drawAmount([first = 0, second, third]: Amount, random: Random): number {
  if (second === undefined) return first;
  if (third === undefined) {
    if (!comesUp(first, random)) return 0;
    if (!comesUp(second, random)) return 1;
    return comesUp(0.5, random) ? 2 : 3;
  }
  const offCentre = (2 * sum(Array.from({ length: BELL_DRAWS }, random))) / BELL_DRAWS - 1;
  return second + offCentre * (offCentre < 0 ? second - first : third - second);
}

function drawArrest(arrestType: number, random: Random): Injuries['arrest'] {
  if (arrestType >= 1) return ARRESTS[Math.min(Math.round(arrestType), ARRESTS.length) - 1];
  return comesUp(arrestType, random) ? ARRESTS[Math.floor(random() * ARRESTS.length)] : undefined;
}

/** A few words for each finding. */
export function describeInjuries(injuries: Injuries): string[] {
  const counted = (count: number, noun: string): string | false =>
    count > 0 && `${count} ${noun}${count === 1 ? '' : 's'}`;
  return [
    ...injuries.wounds.map((count, part) => counted(count, `${wordsOf(BODY_PARTS[part]!)} wound`)),
    counted(injuries.fractures.filter(Boolean).length, 'fracture'),
    injuries.isOccluded && 'occluded airway',
    injuries.isObstructed && 'obstructed airway',
    injuries.pneumothorax?.kind,
    injuries.pneumothorax?.hasTamponade && 'tamponade',
    injuries.arrest && `arrest (${injuries.arrest})`,
    injuries.isUnconscious && 'unconscious',
  ].filter((finding) => typeof finding === 'string');
}

const wordsOf = (name: string): string => name.replace(/[A-Z]/, (capital) => ` ${capital.toLowerCase()}`);
