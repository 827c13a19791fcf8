/** Numbers from 0 up to 1 that are the same on every machine: Park and Miller's generator. `seed` is a whole number from 1. */
export function seededRandom(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => {
    state = (state * 48_271) % modulus;
    return state / modulus;
  };
}
