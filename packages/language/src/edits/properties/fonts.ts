import type { ConfigClass } from '@boresight/config';
import { GAME_FONTS } from '@boresight/graphics';
import { rootOf } from '../text/heirs.ts';

/** The game's fonts, and those that the config adds. */
export function fontsOf(config: ConfigClass): string[] {
  const families = rootOf(config).child('CfgFontFamilies')?.ownClasses() ?? [];
  return [...new Set([...GAME_FONTS, ...families.map(({ name }) => name)])];
}
