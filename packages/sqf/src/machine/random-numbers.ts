/** A seeded stream of numbers from 0 up to 1. Integer arithmetic alone, so it is the same on every machine. */
export class RandomNumbers {
  private count: number;

  constructor(seed: number) {
    this.count = scramble(seed);
  }

  next(): number {
    return noiseAt(this.count++);
  }
}

/** A number from 0 up to 1 that depends on this integer alone. It has 24 bits, so that a float holds it. */
export const noiseAt = (integer: number): number => (scramble(integer) >>> 8) / 2 ** 24;

/** The finaliser of MurmurHash3, on a Weyl sequence. */
export function scramble(integer: number): number {
  let bits = Math.imul(integer + 1, 0x9e3779b9);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
