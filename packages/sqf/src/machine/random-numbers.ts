import { mixBits } from '@boresight/base';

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

/** Mixes the bits of a Weyl sequence. */
export const scramble = (integer: number): number => mixBits(Math.imul(integer + 1, 0x9e3779b9));
