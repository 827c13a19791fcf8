import { bankScale } from './kinds/bank-scale.ts';
import { barGauge } from './kinds/bar-gauge.ts';
import { caution } from './kinds/caution.ts';
import { compassRose } from './kinds/compass-rose.ts';
import { dial } from './kinds/dial.ts';
import { headingTape } from './kinds/heading-tape.ts';
import { ilsNeedles } from './kinds/ils-needles.ts';
import { page } from './kinds/page.ts';
import { pitchLadder } from './kinds/pitch-ladder.ts';
import { readoutBox } from './kinds/readout-box.ts';
import { flightPathMarker, gunPipper, targetBox } from './kinds/sights.ts';
import { altitudeTape, speedTape } from './kinds/upright-tapes.ts';
import type { Part } from './part.ts';

/** In the order of the palette. */
export const PARTS: readonly Part[] = [
  readoutBox,
  headingTape,
  speedTape,
  altitudeTape,
  pitchLadder,
  flightPathMarker,
  bankScale,
  dial,
  compassRose,
  barGauge,
  targetBox,
  gunPipper,
  ilsNeedles,
  caution,
  page,
];
