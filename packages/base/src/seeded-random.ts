/** Numbers from 0 up to 1 that are the same on every machine: Park and Miller's generator. `seed` is a whole number from 1. */
export function seededRandom(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => {
    state = (state * 48_271) % modulus;
    return state / modulus;
  };
}

/** The last step of MurmurHash3: each bit of the integer changes about half of the 32 that come out. */
export function mixBits(integer: number): number {
  let bits = Math.imul(integer ^ (integer >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
