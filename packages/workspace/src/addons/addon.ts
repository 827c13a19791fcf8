import type { StoredFile } from '../files/stored-file.ts';

export interface ConfigFile {
  readonly file: StoredFile;
  readonly gamePath: string;
}

/** A folder or an archive that the game mounts at one path. A mission is one too, mounted at the root. */
export interface Addon {
  readonly path: string;
  /** With no backslash at either end. */
  readonly prefix: string;
  /** True for a folder that is known by its name alone. */
  readonly isPrefixGuessed: boolean;
  /** Those of a folder come before those of its subfolders. */
  readonly configs: readonly ConfigFile[];
  readonly stringtables: readonly StoredFile[];
  /** By the names that follow the prefix. */
  find(names: readonly string[]): StoredFile | undefined;
}

export const MISSION_CONFIG = 'description.ext';

export const isMission = (addon: Addon): boolean => addon.prefix === '';
