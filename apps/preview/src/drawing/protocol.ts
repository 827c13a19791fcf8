import type { Action, Field, Plan } from '@boresight/language/edits';
import type { Bone, Box } from '@boresight/parser';
import type { ElementRef, Moment } from '../worker/protocol.ts';

// What passes between the drawing tools and the worker.

export interface PlanRequest {
  /** The same for every step of one drag. */
  readonly id: number;
  readonly display: string;
  readonly moment: Moment;
  readonly action: Action;
}

export type PlanReply =
  /** `originals` has the text of each file that any of the ways would change. */
  | { readonly plan: Plan; readonly originals: ReadonlyMap<string, string>; readonly refusal?: undefined }
  | { readonly refusal: string };

/** What the inspector can edit of a selection. */
export interface Form {
  /** Of the element whose values it has. */
  readonly path: string;
  /** Those that all of the selection have. */
  readonly fields: readonly Field[];
  /** The paths of the bones that the element hangs on. */
  readonly bones: readonly string[];
}

/** All that an edit changes. */
export type Effects = readonly ElementRef[];

/** What the tools need of a display, and cannot see in its picture. */
export interface Frames {
  /** Of controls, which may be larger than their ink, and of the selected bone. */
  readonly boxes: ReadonlyMap<string, Box>;
  /** Absent for an overlay or a dialog. */
  readonly bones?: readonly Pick<Bone, 'path' | 'type'>[];
}

export const isBonePath = (path: string): boolean => /^Bones\//i.test(path);
