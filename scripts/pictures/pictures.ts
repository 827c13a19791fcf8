import { EXAMPLE_PICTURES } from './examples.ts';
import { FLIGHT } from './flight.ts';
import { GUIDE_PICTURES } from './guide.ts';
import type { ManualPicture } from './picture.ts';
import { REPORT } from './report.ts';
import { TUTORIAL_PICTURES } from './tutorial.ts';

export const PICTURES: readonly ManualPicture[] = [
  ...GUIDE_PICTURES,
  ...EXAMPLE_PICTURES,
  ...TUTORIAL_PICTURES,
  REPORT,
  FLIGHT,
];
