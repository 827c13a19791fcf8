import type { TerrainChoice } from './settings/terrain-choice.ts';

/** Keeps text between runs. It may forget or damage what it holds: values are checked when read. */
export interface CacheStore {
  get(key: string): string | undefined;
  set(key: string, value: string): void;
}

/** Lists add to those of the project file, and single values replace them. Paths are absolute. */
export interface LoadOptions {
  /** Folders laid out like the game's root, searched for includes and assets. */
  readonly includes?: readonly string[];
  /** Mod folders or archives, in load order. */
  readonly mods?: readonly string[];
  /** The game's folder, or false to do without even if it is installed. */
  readonly game?: string | false;
  /** A mod list exported from the Arma 3 Launcher. */
  readonly preset?: string;
  readonly defines?: Readonly<Record<string, string>>;
  readonly language?: string;
  readonly terrain?: TerrainChoice;
  /** Where Steam may be installed. The game and Workshop mods are looked for in its libraries. */
  readonly steamFolders?: readonly string[];
  readonly cache?: CacheStore;
  /** Uses the game only when asked to, so that the result is the same on machines without it. */
  readonly reproducible?: boolean;
  /** Unsaved text that stands in for files, by path. Each load looks at the map afresh. */
  readonly overlay?: ReadonlyMap<string, string>;
  /** Called before each slow step, with a few words on it. */
  readonly onProgress?: (step: string) => void;
}
