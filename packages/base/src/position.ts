/** A stretch of a file as it lies on disk. Lines and columns count from 1, offsets from 0, in UTF-16 units. */
export interface Place {
  /** The path in the workspace's file system, with forward slashes. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly offset: number;
  readonly length: number;
}

/** One macro that some text passed through, and where in that macro's definition it stands. */
export interface MacroStep extends Place {
  readonly name: string;
}

/** Where something was written. Text that a macro produced lies at the outermost call. */
export interface Location extends Place {
  /** Outermost first. Empty for text that stands in the file itself. */
  readonly macros: readonly MacroStep[];
}

/** A macro without parameters that stands for a number, such as `MFD_IND_PAGE`. */
export interface NamedConstant {
  readonly name: string;
  readonly value: number;
}

/** Leads from offsets in expanded text back to the files. Its calls are slow, and meant for when asked. */
export interface SourceMap {
  locate(start: number, end: number): Location;
  /** The constants that were expanded into this stretch, by their outermost names, in order of appearance. */
  constantsIn(start: number, end: number): readonly NamedConstant[];
  /** The expanded text of this stretch, grown to the whole of the macro calls that it lies in. */
  expansionAround?(start: number, end: number): Expansion;
  /** The pieces of macros' definitions whose output ends with this stretch: calls, parameters and plain text. */
  piecesEndingWith?(start: number, end: number): readonly DefinitionPiece[];
}

export interface DefinitionPiece extends MacroStep {
  /** 1 in the macro that the file calls, 2 in one that this calls, and so on. */
  readonly level: number;
  readonly outputLength: number;
}

/** Some expanded text, and the offset at which it starts. */
export interface Expansion {
  readonly text: string;
  readonly start: number;
}

/** A stretch of expanded text. Every class, property and value is one. */
export interface Span {
  readonly source: SourceMap;
  readonly start: number;
  readonly end: number;
}

export const locate = (span: Span): Location => span.source.locate(span.start, span.end);

export const constantsIn = (span: Span): readonly NamedConstant[] =>
  span.source.constantsIn(span.start, span.end);
