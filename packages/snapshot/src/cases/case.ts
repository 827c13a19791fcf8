import type { State } from '@boresight/display';
import type { SizedShot } from '@boresight/project';

/** One picture to keep an eye on. */
export interface Case {
  readonly name: string;
  /** Its picture's path in the folder of baselines, and its identity. Windows ignores the letter case. */
  readonly file: string;
  /** The state that discovery chose for its page, which follows the config. Listed cases have none. */
  readonly discovered?: State;
  /** Where a listed case is written. */
  readonly source?: SourceLine | undefined;
  /** `instead` replaces the discovered state. Throws an `InputError` for a case that cannot be drawn. */
  shot(instead?: State): SizedShot;
}

export interface SourceLine {
  /** From the project's root. */
  readonly file: string;
  readonly line: number;
}

export const identityOf = ({ file }: { readonly file: string }): string => file.toLowerCase();
