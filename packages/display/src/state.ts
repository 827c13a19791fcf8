import type { Terrain } from '@boresight/formats';

/**
 * The one format of `--set`, scenario files, the preview's URL and snapshot cases. Keys ignore case.
 * A key steers the aircraft (`pitch`), or pins a source by its own name and in its own unit (`user3`).
 */
export type State = Readonly<Record<string, StateValue>>;
export type StateValue = number | string;

export interface Keyframe {
  readonly time: number;
  readonly set: State;
}

/** A state that changes over time, which is in seconds. */
export interface Scenario {
  readonly name: string;
  readonly duration: number;
  readonly set: State;
  readonly keyframes: readonly Keyframe[];
}

/** Everything that a frame depends on, besides the display. `set` overrides the scenario. */
export interface Situation {
  readonly set: State;
  readonly scenario?: Scenario;
  readonly timeSeconds: number;
  /** Without one, the ground is a level plain. */
  readonly terrain?: Terrain | undefined;
}
