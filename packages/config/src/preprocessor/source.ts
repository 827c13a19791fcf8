export interface SourceFile {
  /** The path in the workspace's file system. */
  readonly file: string;
  /** The path in the game's virtual tree, with backslashes. */
  readonly gamePath: string;
  /** Decoded, with its carriage returns still in it. */
  readonly text: string;
}

/** Expanded in place of an include that is not found, so that the grammar knows where that stood. */
export const MISSING_FILE: SourceFile = { file: '<missing>', gamePath: '', text: '' };

/** A stretch of a file or of a macro's body. */
export interface Site {
  readonly start: number;
  readonly end: number;
}

export interface IncludeHost {
  resolveInclude(from: SourceFile, path: string): SourceFile | undefined;
  /** Macros defined before the first line, by name. */
  readonly defines?: Readonly<Record<string, string>>;
  /** A stand-in for a header that is missing. With one, the missing include is only a note. */
  onMissingInclude?(from: SourceFile, path: string): SourceFile | undefined;
}

/**
 * `tolerant` is what build tools accept, and so what most authors saw. `game` is the engine's own.
 * `script` is `tolerant` for SQF, in which anything may follow a string that spans lines.
 */
export type Dialect = 'tolerant' | 'game' | 'script';

export const isSameSource = (a: SourceFile | undefined, b: SourceFile | undefined): boolean =>
  a?.file === b?.file && a?.gamePath === b?.gamePath && a?.text === b?.text;
