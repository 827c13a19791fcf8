import type { ConfigClass } from '@boresight/config';
import { GuiClass, isControlClass } from '../config/gui-class.ts';
import { BOXED_CONTROLS } from './boxed.ts';
import { BUTTON_CONTROLS } from './buttons.ts';
import { BACKGROUND, control, LETTERING } from './common.ts';
import { type ControlProperty, type ControlSpec, rows, text } from './entry.ts';
import { INPUT_CONTROLS } from './inputs.ts';
import { DIALOG_SPEC, OVERLAY_SPEC } from './screens.ts';
import { SHOWING_CONTROLS } from './showing.ts';

export const CONTROL_SPECS: readonly ControlSpec[] = [
  ...SHOWING_CONTROLS,
  ...BUTTON_CONTROLS,
  ...INPUT_CONTROLS,
  ...BOXED_CONTROLS,
];

/** For a control whose type is yet to be written, or lies in a parent that is not loaded. */
export const ANY_CONTROL = control('control', undefined, 'A control whose type is not known.', [
  ...rows({ text: text('What it says or, for a picture, the path of its texture.') }),
  ...LETTERING,
  ...BACKGROUND,
]);

const LIST_NAME = /^(?:controls|controlsBackground|objects)$/i;
const OVERLAY_HOLDER = /^(?:RscTitles|RscInGameUI)$/i;

export function findControlProperty({ properties }: ControlSpec, name: string): ControlProperty | undefined {
  const key = name.toLowerCase();
  return properties.find((property) => property.name.toLowerCase() === key);
}

/** What a class is to the interface, by where it stands and by the type that it has or inherits. */
export function controlSpecOf(configClass: ConfigClass): ControlSpec | undefined {
  const { outer, name } = configClass;
  if (!outer || LIST_NAME.test(name)) return undefined;
  if (OVERLAY_HOLDER.test(outer.name))
    return isControlClass(configClass) ? byType(configClass) : OVERLAY_SPEC;
  if (configClass.value('idd')) return DIALOG_SPEC;

  const holder = controlSpecOf(LIST_NAME.test(outer.name) ? outer.outer! : outer);
  const part = Object.entries(holder?.parts ?? {}).find(([key]) => key.toLowerCase() === name.toLowerCase());
  if (part) return part[1];
  const isListed = LIST_NAME.test(outer.name)
    ? /^controls/i.test(outer.name) || holder
    : holder?.role === 'screen';
  return isListed || isControlClass(configClass) ? byType(configClass) : undefined;
}

function byType(configClass: ConfigClass): ControlSpec {
  const type = new GuiClass(configClass).constant('type') ?? Number.NaN;
  return CONTROL_SPECS.find(({ types }) => types?.[type]) ?? ANY_CONTROL;
}
