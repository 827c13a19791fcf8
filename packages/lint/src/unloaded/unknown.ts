import type { Diagnostic } from '@boresight/base';

/** Something that is not loaded, and that could show a finding to be false. */
export interface Unknown {
  /** Completes "This rests on …". */
  readonly what: string;
  /** How to load it, as a sentence. */
  readonly remedy: string;
}

export const LOAD_ADDON = 'To be sure, load it with --game or --mod.';
export const LOAD_HEADER = 'To be sure, mend its path, or name its folder with --include.';

/** A note at most, which says what it rests on. Its message stays, so that it still counts as the same fault. */
export function restingOn(unknown: Unknown | undefined, diagnostic: Diagnostic): Diagnostic {
  if (!unknown) return diagnostic;
  const { what, remedy } = unknown;
  const help = `This rests on ${what}. ${remedy}${diagnostic.help ? ` If it stays: ${diagnostic.help}` : ''}`;
  return { ...diagnostic, severity: 'note', help, restsOn: what };
}

/** Whether loading a header would settle it. */
export const restsOnHeader = ({ restsOn, help }: Diagnostic): boolean =>
  restsOn !== undefined && help?.includes(LOAD_HEADER) === true;
