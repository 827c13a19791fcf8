import type { Rig } from './rig.ts';

/** What an element takes from the drawing and the groups round it. */
export interface Surroundings {
  readonly rig: Rig;
  readonly font: string;
  readonly width: number;
  /** How many groups are round it. */
  readonly depth: number;
  /** Whether it is part of what a radar or a sensor draws for a contact. */
  readonly isInSymbol: boolean;
}
