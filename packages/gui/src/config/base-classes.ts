import { type ConfigClass, mergeConfigs, parseConfig } from '@boresight/config';
import { BASIC_CLASSES } from './stand-ins/basic.ts';
import { EDITOR_CLASSES } from './stand-ins/editor.ts';
import { VARIANT_CLASSES } from './stand-ins/variants.ts';

let standIns: ConfigClass | undefined;

/** Mods only declare the game's base classes. Our stand-in holds as much of one as shows in a picture. */
export function standInFor(name: string): ConfigClass | undefined {
  // This spares a project with no controls the parsing.
  if (!/^(rsc|igui|ctrl)/i.test(name)) return undefined;
  standIns ??= mergeConfigs([parseConfig(BASIC_CLASSES + VARIANT_CLASSES + EDITOR_CLASSES)]);
  return standIns.child(name);
}
