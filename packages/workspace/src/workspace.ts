import type { ConfigClass, Diagnostic } from '@boresight/config';

/** A file that a config names by its path in the game, such as a texture, a font or a model. */
export interface Asset {
  /** Where it was found, for messages. */
  readonly file: string;
  read(): Uint8Array | undefined;
}

/** A mod as it was at one moment. It never changes: a save gives a new one. */
export interface Workspace {
  /** The project's folder. */
  readonly root: string;
  /** Every addon, merged in load order on top of the game and other mods. */
  readonly config: ConfigClass;
  /** Faults met while loading. */
  readonly diagnostics: readonly Diagnostic[];

  /** Whether the class was written or patched in what the user opened, rather than in what that stands on. */
  owns(configClass: ConfigClass): boolean;
  /** Ignores letter case and a leading backslash, as the game does. */
  findAsset(gamePath: string): Asset | undefined;
  /** The text that a `Place` in this file points into. */
  sourceText(file: string): string | undefined;
}
