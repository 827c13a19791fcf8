import type { Limits } from '@boresight/sqf';

/** The AH-64D's fuel page is the same at 2, 10 and 30 ticks a second. */
export const TICK_SECONDS = 0.1;
export const LONGEST_RUN_SECONDS = 3600;
export const LONGEST_SETUP_SECONDS = 600;

/** For one handler, or one turn of the scheduled scripts. The heaviest real frame that we know takes 60,000 steps. */
export const SCRIPT_LIMITS: Limits = {
  steps: 20_000_000,
  scopeDepth: 500,
  valueLength: 10_000_000,
  memoryBytes: 256 * 2 ** 20,
};

/** A whole run may take so many steps, and so many more with each tick. */
export const RUN_STEPS = 200_000_000;
export const RUN_STEPS_PER_TICK = 1_000_000;

export const MOST_HANDLERS = 10_000;
export const MOST_OBJECTS = 10_000;
export const MOST_CONTROLS = 20_000;
export const MOST_REPORTS = 1000;
export const MOST_LOG_LINES = 5000;
/** Of a log line, and of a text that is given to a display. */
export const LONGEST_TEXT = 16_384;
/** The changes that are kept for going back in time. */
export const MOST_RECORDED_BYTES = 256 * 2 ** 20;
