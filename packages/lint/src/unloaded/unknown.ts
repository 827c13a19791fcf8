import type { Diagnostic } from '@boresight/config';

/** Something that is not loaded, and that could show a finding to be false. */
export interface Unknown {
  /** Completes "This rests on …". */
  readonly what: string;
  /** How to load it, as a sentence. */
  readonly remedy: string;
}

export const LOAD_ADDON = 'To be sure, load it with --game or --mod.';

/** A note at most, which says what it rests on. Its message stays, so that it still counts as the same fault. */
export function restingOn(unknown: Unknown | undefined, diagnostic: Diagnostic): Diagnostic {
  if (!unknown) return diagnostic;
  return { ...diagnostic, severity: 'note', help: `This rests on ${unknown.what}. ${unknown.remedy}` };
}
