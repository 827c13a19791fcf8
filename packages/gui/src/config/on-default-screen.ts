import type { ConfigClass } from '@boresight/config';
import { DEFAULT_RESOLUTION, INTERFACE_SIZES, Screen } from '@boresight/display';
import { Evaluator } from './evaluator.ts';

/** What code such as `safeZoneX + 0.1` comes to at the default resolution and interface size. */
export function onDefaultScreen(root: ConfigClass, code: string): number | undefined {
  const screen = new Screen(DEFAULT_RESOLUTION, INTERFACE_SIZES.normal);
  return new Evaluator(root, screen, new Map()).evaluate(code).value;
}
