import type { ConfigClass, Value } from '@boresight/config';
import { standInFor } from './base-classes.ts';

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

/** The class and its ancestors, nearest first. */
export function lineageOf(configClass: ConfigClass): ConfigClass[] {
  const lineage = [configClass];
  for (let { parent } = configClass; parent; parent = parent.parent) lineage.push(parent);
  return lineage;
}

/** The name of the class at which inheritance ends for lack of a definition. */
export function missingBaseOf(configClass: ConfigClass): string | undefined {
  const eldest = lineageOf(configClass).at(-1)!;
  return eldest.isDefined ? eldest.parentName : eldest.name;
}

function standInBehind(configClass: ConfigClass): ConfigClass | undefined {
  const missing = missingBaseOf(configClass);
  if (missing !== undefined) return standInFor(missing);
  // A base class with no type is a patch of the game's, and not a mod's own copy of it.
  const eldest = lineageOf(configClass).at(-1)!;
  return eldest.value('type') ? undefined : standInFor(eldest.name);
}
