import type { Location } from '../position.ts';

export type Severity = 'error' | 'warning' | 'note';

/** A misspelt word at a diagnostic's place. */
export interface Correction {
  readonly written: string;
  readonly meant: string;
  /** Nothing else is as likely, so it may be made unasked. */
  readonly isSure: boolean;
}

/** A fault in the user's files. Faults are reported and survived; an exception is a bug of ours. */
export interface Diagnostic {
  /** Stable and kebab-case, such as `missing-include`. */
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  /** A way to mend it. */
  readonly help?: string;
  readonly correction?: Correction | undefined;
  /** What the class at its place should set these array properties to. */
  readonly rightValues?: Readonly<Record<string, readonly number[]>>;
  readonly location?: Location;
  /** For a fault that is about something absent: the path of the class in which it was looked for. */
  readonly lookedIn?: string;
  /** What is not loaded and could show it to be false, which makes it a note. */
  readonly restsOn?: string;
}

export type Report = (diagnostic: Diagnostic) => void;

/** Input that leaves nothing to go on with, such as a path that does not exist. Shown without a stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    message: string,
    /** `code` is for a caller that has its own answer to one kind of fault. */
    readonly details: { readonly help?: string; readonly location?: Location; readonly code?: string } = {},
  ) {
    super(message);
  }
}
