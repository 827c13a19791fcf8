import type { RunClock } from '@boresight/project';
import type { KeyBindingInfo, SettingInfo } from '@boresight/scripts';
import type { Problem } from '../worker/protocol.ts';

// What the worker tells the page of the mod's running scripts.

/** It comes with each frame. */
export interface RunFacts extends RunClock {
  /** The overlays and dialogs that are open at the frame's time. */
  readonly open: readonly string[];
  /** Of those, a dialog that has opened since the user last acted. */
  readonly newDialog: string | undefined;
  /** The overlay or dialog that is drawn, if it is not among them. */
  readonly unopened: { readonly className: string; readonly isDialog: boolean } | undefined;
  /** The user slots that scripts have written and the user has pinned. */
  readonly overridden: readonly string[];
}

export interface Watch {
  readonly code: string;
  readonly value: string;
  readonly isFault: boolean;
}

/** What there is to press, set and watch. */
export interface RunControls {
  readonly vehicle: string | undefined;
  readonly buttons: readonly (readonly [label: string, code: string])[];
  readonly keyBindings: readonly KeyBindingInfo[];
  readonly settings: readonly SettingInfo[];
  readonly watches: readonly Watch[];
  readonly hasCutWaits: boolean;
}

export interface RunReport {
  readonly faults: readonly Problem[];
  readonly guesses: readonly Problem[];
  /** Its last lines. Those of the boot and the set-ups are from before time 0. */
  readonly log: readonly { readonly timeSeconds: number; readonly text: string }[];
}
