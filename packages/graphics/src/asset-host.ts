import { FormatError } from '@boresight/formats';

/** A class of `CfgFontFamilies`. */
export interface FontFamily {
  /** A game path for each size, without its extension. */
  readonly fonts: readonly string[];
  readonly spaceWidth?: number | undefined;
  readonly spacing?: number | undefined;
}

/** A TrueType or OpenType file that the project file names. */
export interface FontFile {
  readonly name: string;
  read(): Uint8Array | undefined;
}

/** Where a project's fonts and textures come from. */
export interface AssetHost {
  /** Asked again for each level of a texture that is decoded. It may throw a `FormatError`. */
  read(gamePath: string): Uint8Array | undefined;
  fontFamily(name: string): FontFamily | undefined;
  /** Asked when a font first lacks a letter. */
  fontFiles?(): readonly FontFile[];
  /**
   * Told of each damaged file and broken font. A texture or font that is simply absent is no
   * fault here, since the game may have it: its `kind` says so.
   */
  onFault(name: string, message: string): void;
}

/** Gives nothing, and tells the host, where `read` meets bad bytes. */
export function orFault<T>(host: AssetHost, name: string, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    host.onFault(name, error.message);
    return undefined;
  }
}
