import type { Element } from '@boresight/parser';
import type { Brush } from '../brush.ts';
import type { Explanation } from '../explanation.ts';
import type { Scope } from '../stage.ts';

/** An element, compiled. */
export interface Painter {
  /** What its items hold as `element`. */
  readonly path: string;
  paint(brush: Brush): void;
  explain(): Explanation;
  /** What it holds, if it holds other elements. */
  readonly contents?: Contents;
}

export interface Contents {
  readonly painters: () => readonly Painter[];
  /** The brush that they get in place of `outer`. For a symbol, that is at its first contact. */
  readonly brush: (outer: Brush) => Brush;
  /** Present if they have bones of their own. */
  readonly scope?: () => Scope | undefined;
}

/** Handed to the elements that hold others, so that they need not import the table that imports them. */
export type Compile = (element: Element, scope: Scope) => Painter;
