import type { State } from '@boresight/display';
import type { FrameDigest } from '../digest/frame-digest.ts';

/** What is recorded of a case beside its picture. */
export interface BaselineFacts {
  readonly name: string;
  /** The case's identity. In version 2 its picture may lie under another case's file. */
  readonly file: string;
  /** What was opened to draw it, from the project's root. Empty for the whole project. */
  readonly opened: string;
  readonly discovered?: State | undefined;
  /** True for one layer of a surface, drawn without the others. Version 1 has only such, and does not say. */
  readonly isOfLayer?: boolean | undefined;
  /** The version of the renderer that drew it. */
  readonly renderer: number;
  /** The key of the frame that the picture shows, where that is known. */
  readonly frame?: string | undefined;
  /** A hash of the picture's pixels. Version 1 keeps none. */
  readonly pixels?: string | undefined;
}

export interface Baseline extends BaselineFacts {
  /** A hash of the picture's file. `frame` and `pixels` count only while it holds. */
  readonly png: string;
  /** Read when asked for, since few runs need it. */
  digest(): FrameDigest | undefined;
}

export interface NewBaseline extends BaselineFacts {
  readonly digest: FrameDigest | undefined;
  /** May be called as late as `save`. */
  readPng(): Uint8Array;
}

/** A folder of baselines, of either version. Cases are found by their `file`, in any letter case. */
export interface Baselines {
  readonly version: 1 | 2;
  /** The `file` of each baseline, in lower case and in order. */
  files(): string[];
  find(file: string): Baseline | undefined;
  /** A picture with no record counts too, so that a damaged record costs only the explanations. */
  png(file: string): Uint8Array | undefined;
  /** The hash of that file as it was when first asked for. Many cases share a picture, and few need its bytes. */
  pngHash(file: string): string | undefined;
  put(baseline: NewBaseline): void;
  /** Leaves a picture that is not the one we wrote, and then gives false. */
  remove(baseline: Baseline): boolean;
  /** Writes whatever `put` and `remove` have held back. */
  save(): void;
  /** Every file that is ours, with a hash of what we wrote in it. */
  ownFiles(): [path: string, hash: string][];
}

export const allIn = (baselines: Baselines): Baseline[] =>
  baselines.files().flatMap((file) => baselines.find(file) ?? []);
