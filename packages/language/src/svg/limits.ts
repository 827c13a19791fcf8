/** Each is far above any drawing that a display could afford. */
export const SVG_LIMITS = {
  characters: 16 * 2 ** 20,
  /** Counted each time that a `use` repeats them. */
  elements: 50_000,
  depth: 200,
  /** Before simplifying. */
  points: 200_000,
} as const;
