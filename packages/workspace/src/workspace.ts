import type { Diagnostic } from '@boresight/base';
import type { ConfigClass, StringKey } from '@boresight/config';
import type { ScriptFiles } from './script-files.ts';
import type { Settings } from './settings/settings.ts';
import type { TerrainChoice } from './settings/terrain-choice.ts';

/** A file that a config names by its path in the game, such as a texture, a font or a model. */
export interface Asset {
  /** Where it was found, for messages. */
  readonly file: string;
  /** Differs whenever its bytes may. Absent where the disk cannot tell. */
  readonly version: string | undefined;
  read(): Uint8Array | undefined;
}

/** A mod as it was at one moment. It never changes: a save gives a new one. */
export interface Workspace {
  /** The project's folder. */
  readonly root: string;
  /** Every addon, merged in load order on top of the game and other mods. */
  readonly config: ConfigClass;
  /** Faults met so far. Classes are merged when first used, so ask for these after using `config`. */
  readonly diagnostics: readonly Diagnostic[];
  readonly settings: Settings;
  /** Whether a file that no config includes was opened, so that its text is the root of the config. */
  readonly isLoneFragment: boolean;
  /** The game paths of the missing headers that ours stood in for. */
  readonly standIns: readonly string[];
  /** The game's folder, when it was loaded. */
  readonly game: string | undefined;
  /** As the options have it, or else the project file. */
  readonly terrain: TerrainChoice;
  readonly scripts: ScriptFiles;

  /** Whether the class was written or patched in what the user opened, rather than in what that stands on. */
  owns(configClass: ConfigClass): boolean;
  /** The same config, of which only the classes that hold something of this file are owned. */
  narrowedTo(file: string): Workspace;
  /** The keys in the project's own stringtables. */
  stringKeys(): readonly StringKey[];
  /** The game paths of the pictures in the project's own folders. */
  texturePaths(): readonly string[];
  /** Ignores letter case and a leading backslash, as the game does. */
  findAsset(gamePath: string): Asset | undefined;
  /** What the stringtables say for a key such as `STR_my_label`. */
  translate(key: string): string | undefined;
  /** Those that the project file names, and this machine has. */
  fontFiles(): readonly Asset[];
  /** The text that a `Place` in this file points into. */
  sourceText(file: string): string | undefined;
  /** The expanded text of a file, with the project's includes and defines. By default, of what was opened. */
  preprocess(file?: string): { readonly text: string; readonly diagnostics: readonly Diagnostic[] };

  /** The files and folders that were read or looked for so far. A change to one calls for a new load. */
  dependencies(): { readonly files: readonly string[]; readonly folders: readonly string[] };
  /** The folders, and single files outside them, that hold everything this workspace reads. */
  readablePaths(): readonly string[];
}
