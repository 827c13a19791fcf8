import { type ConfigClass, lineageOf } from '@boresight/config';
import { definedChild, isNamed } from './ancestry.ts';

// Outside CfgVehicles, `MFD` and `Draw` are only names, which a dialog, a control or a sound may have too.

const SCREEN_PROPERTIES = ['idd', 'idc', 'x', 'y', 'w', 'h', 'controls'];
const DISPLAY_PROPERTIES = ['topLeft', 'helmetMountedDisplay', 'enableParallax', 'borderLeft', 'color'];
const GAME_CONTROL = /^(Rsc|ctrl)[A-Z]/;

/** Whether it is a dialog or a control. */
export const isOfScreen = (configClass: ConfigClass): boolean =>
  SCREEN_PROPERTIES.some((name) => configClass.value(name)) ||
  lineageOf(configClass).some(({ parentName = '' }) => GAME_CONTROL.test(parentName));

export function hasDraw(configClass: ConfigClass): boolean {
  const draw = definedChild(configClass, 'Draw');
  // A stray `x` or `y` does not make a display's own `Draw` a control.
  return draw !== undefined && (configClass.child('Bones') !== undefined || !isOfScreen(draw));
}

/** Whether a `class MFD` is a vehicle's. In a fragment, something in it must look like a display. */
export function isCockpit(mfd: ConfigClass): boolean {
  if (isInVehicles(mfd)) return true;
  const candidates = [mfd, ...mfd.ownClasses()];
  if (candidates.some((one) => hasDraw(one) || definedChild(one, 'Bones'))) return true;
  const isDisplay = (one: ConfigClass): boolean => DISPLAY_PROPERTIES.some((name) => one.value(name));
  return !isOfScreen(mfd) && !(mfd.outer?.outer && isOfScreen(mfd.outer)) && candidates.some(isDisplay);
}

const isInVehicles = ({ outer }: ConfigClass): boolean =>
  outer !== undefined && (isNamed(outer, 'CfgVehicles') || isInVehicles(outer));
