import 'vitest';

export interface BaselineOptions {
  /** From 0 to 1: how far a pixel's colour may differ and still count as the same. The default is 0. */
  readonly threshold?: number;
  /** How many pixels may differ. The default is 0. */
  readonly maxDiffPixels?: number;
}

declare module 'vitest' {
  // biome-ignore lint/suspicious/noExplicitAny: the parameter must be as Vitest declares it
  interface Matchers<T = any> {
    /**
     * Compares a shot with the picture of this name beside the test file. `vitest --update` writes it, and
     * removes those that no test asks for.
     */
    toMatchBaseline(name: string, options?: BaselineOptions): Promise<void>;
  }
}
