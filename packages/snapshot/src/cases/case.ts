import type { Display, State } from '@boresight/display';
import type { SizedShot } from '@boresight/project';

/** One picture to keep an eye on. */
export interface Case {
  readonly name: string;
  /** Its identity, and its picture's path unless it shares another case's. Windows ignores the letter case. */
  readonly file: string;
  /** For a surface of several layers: its name after each of the later ones, which filters take too. */
  readonly aliases?: readonly string[];
  /** For the same: the folders that its layers' cases would have apart, in lower case. */
  readonly layerFolders?: readonly string[];
  /** True for one layer of such a surface, drawn alone because its baselines have it so. */
  readonly isOfLayer?: boolean;
  /** The state that discovery chose for its page, which follows the config. Listed cases have none. */
  readonly discovered?: State;
  readonly look?: Look;
  /** Where a listed case is written. */
  readonly source?: SourceLine | undefined;
  /** `instead` replaces the discovered state. Throws an `InputError` for a case that cannot be drawn. */
  shot(instead?: State): SizedShot;
}

/** What an automatic case shows, known without drawing it. */
export interface Look {
  /** Cases with one key have one frame, layer for layer. */
  readonly key: string;
  readonly displays: readonly Display[];
}

export interface SourceLine {
  /** From the project's root. */
  readonly file: string;
  readonly line: number;
}

export const identityOf = ({ file }: { readonly file: string }): string => file.toLowerCase();
