import type { Diagnostic, Location } from '@boresight/base';

export interface Limit {
  readonly most: number;
  readonly of: string;
  readonly help: string;
}

const limit = (most: number, of: string, help: string): Limit => ({ most, of, help });

const RUNAWAY_MACRO = 'Look for a macro that repeats another, which repeats another, and so on.';
const RUNAWAY_FILE = 'Look for a file or macro that is repeated by mistake, or split the addon.';

/** What one config may ask of the reader. Each is far above what real mods need. */
export const LIMITS = {
  includeDepth: limit(64, 'nested includes', 'Include the files side by side instead.'),
  includes: limit(100_000, 'includes in one config', RUNAWAY_FILE),
  macroDepth: limit(256, 'nested macro calls', 'Write the innermost calls out.'),
  callCharacters: limit(4_000_000, 'characters from one macro call', RUNAWAY_MACRO),
  callSteps: limit(4_000_000, 'steps to expand one macro call', RUNAWAY_MACRO),
  steps: limit(80_000_000, 'steps to expand one config', RUNAWAY_MACRO),
  characters: limit(160_000_000, 'characters in one config, with its includes and macros', RUNAWAY_FILE),
  fileTokens: limit(3_000_000, 'names, values and braces in one expanded file', RUNAWAY_FILE),
  distinctTokens: limit(5_000_000, 'names, values and braces in one config, without repeats', RUNAWAY_FILE),
  tokens: limit(20_000_000, 'names, values and braces in one config', RUNAWAY_FILE),
  loopSteps: limit(10_000_000, 'steps of SQF loops in one config', 'Look for a loop that never ends.'),
  classDepth: limit(128, 'nested classes', "Check that every class ends with '};'."),
  arrayDepth: limit(64, 'nested arrays', "Check that every array ends with '}'."),
  tagDepth: limit(1000, 'nested tags in a stringtable', 'Check that every <Key> ends with </Key>.'),
} as const;

/** Faults past this many in one config are left out: they mostly follow from the first. */
export const MOST_FAULTS = 200;
/** The same, counting each time that one fault in a macro is met. */
export const MOST_FAULT_OCCURRENCES = 10_000;
/** A search for a missing `)` reads to the end of the file, so each file gets only so many. */
export const MOST_FAILED_SEARCHES = 20;

/** Unwinds the reader. Its callers get a diagnostic and an empty config. */
export class LimitExceeded extends Error {
  constructor(
    readonly limit: Limit,
    readonly location?: Location,
  ) {
    super(`This is past the limit of ${limit.most.toLocaleString('en-US')} ${limit.of}.`);
  }

  get diagnostic(): Diagnostic {
    const { message, limit, location } = this;
    return { code: 'limit-exceeded', severity: 'error', message, help: limit.help, location };
  }
}
