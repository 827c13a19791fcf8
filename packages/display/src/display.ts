import type { Diagnostic, Span } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type { Bounds, DrawList } from '@boresight/graphics';
import type { Projection } from '@boresight/parser';
import type { ProfileScope } from './profile/scope.ts';
import type { StateFault } from './state/check.ts';
import type { Situation, State } from './state.ts';

export type DisplayKind = 'mfd' | 'helmet' | 'title' | 'dialog';

/** A named state that reveals part of a display. */
export interface Page {
  /** Unique in its display. A nested page is `Parent/Child`. */
  readonly name: string;
  readonly set: State;
  /** The path of the group that it reveals. */
  readonly element: string;
  /** The page that this one is a variation of. */
  readonly parent?: string;
}

/** A state key that a display reads, with what a control for it needs. */
export interface Input {
  readonly key: string;
  readonly type: 'number' | 'switch' | 'text' | 'direction';
  /** A heading to list it under, such as `Flight` or `User values`. */
  readonly group: string;
  readonly summary: string;
  readonly unit?: string;
  readonly range?: readonly [min: number, max: number];
  /** The macros that name this slot in the config, such as `MFD_IND_PAGE`. */
  readonly macros?: readonly string[];
  /** Values that the display tells apart, with the macro that names each where there is one. */
  readonly choices?: readonly { readonly value: number | string; readonly label?: string }[];
  /** The paths of the elements and bones that read it. */
  readonly readers: readonly string[];
}

/** A group or an element, as the inspector's tree and coverage see it. */
export interface ElementNode {
  /** What `DrawItem.element` holds. */
  readonly path: string;
  readonly type: string;
  readonly children: readonly ElementNode[];
}

/** Why an element looks as it does in one situation. */
export interface Inspection {
  /** Live values, ready to show: `['speed', '120 m/s']`. */
  readonly values: readonly (readonly [label: string, value: string])[];
  /** Where each step of its first point's chain leaves that point. */
  readonly chain: readonly { readonly label: string; readonly x: number; readonly y: number }[];
  /** Present when it is not drawn: the group or element at fault, and why. */
  readonly hiddenBy?: { readonly element: string; readonly reason: string };
}

/** Width over height, and what that rests on, in words. */
export interface Aspect {
  readonly ratio: number;
  readonly basis: string;
  /** How wide and high it stands in the vehicle, where its memory points tell. */
  readonly metres?: readonly [width: number, height: number];
}

/** A state with what a display needs to show something. */
export interface Completion {
  readonly set: State;
  /** What was filled in unasked, a sentence each. */
  readonly guesses: readonly string[];
}

/** The mouse, in display coordinates, or a key. `activate` is Enter or Space; `next` is Tab. */
export type DisplayEvent =
  | { readonly type: 'move' | 'press' | 'release'; readonly x: number; readonly y: number }
  | { readonly type: 'leave' | 'next' | 'previous' | 'activate' | 'escape' };

export interface Reaction {
  /** Replaces the situation's whole `set`. It is that same object when nothing has changed. */
  readonly set: State;
  /** The path of the button that was clicked, for running scripts to hear of. */
  readonly clicked?: string;
  /** What the game would now run or open, to be shown as text. */
  readonly action?: { readonly element: string; readonly text: string };
}

/** Anything that can be drawn: an MFD, a helmet display, a screen overlay or a dialog. All work is lazy. */
export interface Display {
  /** The class path, joined by `/`. */
  readonly name: string;
  readonly kind: DisplayKind;
  readonly configClass: ConfigClass;
  /** Where it is written. */
  readonly span: Span;
  /** The same for displays on one glass or one seat's helmet. Their areas tell which of them overlap. */
  readonly surface: string;

  aspect(): Aspect;
  /** Where it lies on its glass, which runs from (0,0) to (1,1); or on a helmet's visor, in tangents from the eye. */
  area?(): Bounds;
  /** Where directions fall on it, if the world is seen through it. */
  optics?(): Projection | undefined;
  /** Faults met while reading the display. */
  diagnostics(): readonly Diagnostic[];
  elements(): readonly ElementNode[];
  /** The class behind an element's or a bone's path. */
  classAt(path: string): ConfigClass | undefined;
  /** Everything that it reads or, given a situation, only what the groups that show in it read. */
  inputs(situation?: Situation): readonly Input[];
  pages(): readonly Page[];
  /** The paths of elements that no state was found to reveal. */
  unreachable(): readonly string[];
  /** What to add to a state so that the element shows. */
  reveal(path: string, from: State): State | undefined;
  /** Adds to a state what the display needs to show something, and says what was guessed. */
  complete(set: State): Completion;

  /** A pure function of the situation. The list is the display's own, and the next call refills it. */
  draw(situation: Situation): DrawList;
  inspect(path: string, situation: Situation): Inspection | undefined;
  /** What each of the `inputs` reads in this situation, whether pinned or derived. */
  read(situation: Situation): State;
  /** Times one frame. `now` gives milliseconds. */
  profile(situation: Situation, now: () => number): ProfileScope;

  /** Faults in the keys that only a display can judge, such as one that names a control. */
  checkState?(set: State): readonly StateFault[];
  /** The pixels of the screen that it covers, if it is laid out on one. */
  screenSize?(situation: Situation): { readonly width: number; readonly height: number };
  /** What the mouse or a key does to the state. Pure: it leaves the last drawn list alone. */
  respond?(event: DisplayEvent, situation: Situation): Reaction;
}
