import type { Diagnostic, Severity, Span } from '@boresight/base';
import type { DisplaySubject } from './subjects/display.ts';
import type { DrawingSubject } from './subjects/drawing.ts';
import type { ScreenSubject } from './subjects/screen.ts';
import type { Unknown } from './unloaded/unknown.ts';
import type { Unloaded } from './unloaded/unloaded.ts';

/** A diagnostic that has yet to be given its code, level and place. */
export interface Finding extends Pick<Diagnostic, 'correction' | 'rightValues'> {
  readonly span: Span;
  /** It names no element, so that a fault in a macro or a parent class reads the same wherever it is met. */
  readonly message: string;
  readonly help: string;
  /** What `Unloaded` says of all that the finding takes for granted. If it names something, this is a note. */
  readonly restsOn?: Unknown | undefined;
  /** It may be meant. Such a finding is only ever a note. */
  readonly isDoubtful?: boolean;
}

/**
 * Two versions of a file as one diff: lines that start with `-` are the wrong one's, and with `+` the right
 * one's. Text alone is a `config.cpp`.
 */
export type Example = string | Readonly<Record<string, string>>;

/** All there is to say about one code. A rule without checks describes what the readers of files report. */
export interface Rule {
  readonly code: string;
  /** Unless the project file sets another. */
  readonly level: Severity;
  /** One sentence. */
  readonly summary: string;
  /** Markdown: what it does to the picture, and how to mend it. */
  readonly explanation: string;
  /** Absent where the fault cannot be shown in a few lines of text. */
  readonly example?: Example;

  /** Looks at a display of any kind. */
  checkDisplay?(subject: DisplaySubject, unloaded: Unloaded): Iterable<Finding>;
  /** Looks at the bones and elements of an MFD or of a pylon icon. */
  checkDrawing?(subject: DrawingSubject, unloaded: Unloaded): Iterable<Finding>;
  /** Looks at the controls of an overlay or a dialog. */
  checkScreen?(subject: ScreenSubject, unloaded: Unloaded): Iterable<Finding>;
}
