import { mixBits } from '@boresight/base';

/** Gives numbers from 0 up to 1. */
export type Random = () => number;

const GOLDEN_STEP = 0x9e3779b9;

/** A hashed counter, so that neighbouring seeds and streams differ from their very first number. */
export function seededRandom(seed: number, stream: number): Random {
  let counter = mixBits(mixBits(seed) + stream);
  return () => {
    counter = (counter + GOLDEN_STEP) >>> 0;
    return mixBits(counter) / 2 ** 32;
  };
}

export const between = (low: number, high: number, random: Random): number => low + (high - low) * random();

export const comesUp = (chance: number, random: Random): boolean => random() < chance;
