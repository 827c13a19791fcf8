import type { TextEdit } from '@boresight/base';
import type { Display, Situation } from '@boresight/display';
import type { Vec2 } from '@boresight/parser';
import type { Matrix } from './geometry/matrix.ts';
import type { NewValue } from './text/print.ts';
import type { SourceText } from './text/source-file.ts';

// Actions and plans are plain data. Paths are those of `Display.classAt`, and points are the display's own.

/** Moves, resizes, turns or mirrors an element, all of a group, a bone or a control. */
export interface Move {
  readonly path: string;
  readonly matrix: Matrix;
  /** Moves only the point nearest to this, and those that lie on it. */
  readonly only?: Vec2;
}

export type Shape =
  /** `name` is what its class is to be called, if that is free. */
  | { readonly kind: 'line' | 'polygon'; readonly name: string; readonly points: readonly Vec2[] }
  | { readonly kind: 'text'; readonly text: string; readonly pos: Vec2; readonly height: number }
  /** Its corners go clockwise from the top left. */
  | { readonly kind: 'picture'; readonly texture: string; readonly points: readonly Vec2[] };

/** The later in its group, the further in front. */
export type Order = 'back' | 'backward' | 'forward' | 'front';

export type Action =
  | { readonly kind: 'move'; readonly moves: readonly Move[] }
  /** Goes into the group at `into`, or into the nearest round it that no macro writes. */
  | {
      readonly kind: 'draw';
      readonly shape: Shape;
      readonly into: string;
      readonly bone?: string | undefined;
    }
  | { readonly kind: 'add-bone'; readonly type: string }
  /** No value takes the property away. */
  | {
      readonly kind: 'set';
      readonly paths: readonly string[];
      readonly name: string;
      readonly value?: NewValue | undefined;
    }
  | { readonly kind: 'delete' | 'duplicate' | 'group'; readonly paths: readonly string[] }
  | { readonly kind: 'rename'; readonly path: string; readonly name: string }
  | { readonly kind: 'reorder'; readonly path: string; readonly to: Order };

/** One way to write an action. */
export interface Way {
  /**
   * `here` changes only the element's own text, and keeps its macros. `macro` changes the definitions of those
   * that it calls, and `source` the constants or parents that its values come from. `expand` writes macro
   * calls out in full, and changes that.
   */
  readonly kind: 'here' | 'macro' | 'source' | 'expand';
  /** Of the macros or parents that it changes or writes out. */
  readonly names: readonly string[];
  readonly edits: readonly TextEdit[];
}

export interface Plan {
  /** At least one, in the order of their kinds. */
  readonly ways: readonly Way[];
  /** The paths to select afterwards, where those are others. */
  readonly selection?: readonly string[];
}

/** A display as the user sees it, and the files behind it. */
export interface Subject<Kind extends Display = Display> {
  readonly display: Kind;
  readonly situation: Situation;
  readonly sourceText: SourceText;
  /** Those of the same project. A bone that one of them shares is not moved unasked. */
  readonly otherDisplays?: readonly Display[];
}
