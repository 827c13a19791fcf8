import type { ConfigClass, Value } from '@boresight/config';
import { lineageOf } from '@boresight/config';
import { standInFor } from './base-classes.ts';

const PLACE = ['idc', 'x', 'y', 'w', 'h'];
/** `Attributes` is the editor's, in `Cfg3DEN`. */
const CONTROL_HOLDER = /^(?:Controls|ControlsBackground|Attributes)$/i;

/** A class of a display or a control. What it would inherit from the absent game comes from a stand-in. */
export class GuiClass {
  constructor(
    readonly configClass: ConfigClass,
    private readonly standIn = standInBehind(configClass),
  ) {}

  value(name: string): Value | undefined {
    return this.configClass.value(name) ?? this.standIn?.value(name);
  }

  /** For what cannot depend on the screen, such as `type`. */
  constant(name: string): number | undefined {
    const value = this.value(name);
    return value && this.configClass.toNumber(value);
  }

  child(name: string): GuiClass | undefined {
    const standIn = this.standIn?.child(name);
    const child = this.configClass.child(name) ?? standIn;
    return child && new GuiClass(child, standIn);
  }
}

/** The name of the class at which inheritance ends for lack of a definition. */
export function missingBaseOf(configClass: ConfigClass): string | undefined {
  const eldest = lineageOf(configClass).at(-1)!;
  return eldest.isDefined ? eldest.parentName : eldest.name;
}

function standInBehind(configClass: ConfigClass): ConfigClass | undefined {
  const missing = missingBaseOf(configClass);
  // A control that lists controls can only be a group, whatever its unknown base is called.
  if (missing !== undefined)
    return (
      standInFor(missing) ??
      (isGroupLike(configClass) ? standInFor('RscControlsGroupNoScrollbars') : undefined)
    );
  // A base class with no type is a patch of the game's, and not a mod's own copy of it.
  const eldest = lineageOf(configClass).at(-1)!;
  return eldest.value('type') ? undefined : standInFor(eldest.name);
}

/** A display has a list too, but no place or `idc`, and it stands in no list itself. */
const isGroupLike = (configClass: ConfigClass): boolean =>
  configClass.child('controls') !== undefined &&
  !configClass.value('idd') &&
  (CONTROL_HOLDER.test(configClass.outer?.name ?? '') || hasAny(configClass, PLACE));

const hasAny = (configClass: ConfigClass, names: readonly string[]): boolean =>
  names.some((name) => configClass.value(name));

/** Other kinds of class have a `type` too, but no size. The type may be left to a base that is not loaded. */
export function isControlClass(configClass: ConfigClass): boolean {
  const source = new GuiClass(configClass);
  if (source.value('idd') || !source.value('w')) return false;
  return (
    source.value('type') !== undefined ||
    (missingBaseOf(configClass) !== undefined && source.value('h') !== undefined)
  );
}

/** Also true of a patch, which may give no more than a place or a text. */
export const isControlLike = (configClass: ConfigClass): boolean =>
  isControlClass(configClass) || hasAny(configClass, [...PLACE, 'sizeEx', 'colorText']);
