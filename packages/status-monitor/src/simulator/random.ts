/** Gives numbers from 0 up to 1. */
export type Random = () => number;

const GOLDEN_STEP = 0x9e3779b9;

/** A hashed counter, so that neighbouring seeds and streams differ from their very first number. */
export function seededRandom(seed: number, stream: number): Random {
  let counter = mix(mix(seed) + stream);
  return () => {
    counter = (counter + GOLDEN_STEP) >>> 0;
    return mix(counter) / 2 ** 32;
  };
}

/** The last step of MurmurHash3. */
function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

export const between = (low: number, high: number, random: Random): number => low + (high - low) * random();

export const comesUp = (chance: number, random: Random): boolean => random() < chance;
