import { type ConfigClass, lineageOf } from '@boresight/config';

/** Whether it stands on a class that is not loaded, and so may hold more than can be seen. */
export function hasUnknownBase(configClass: ConfigClass): boolean {
  const oldest = lineageOf(configClass).at(-1)!;
  return !oldest.isDefined || oldest.parentName !== undefined;
}

/** The classes that can be found in `holder` by name, inherited ones too, by their names in lower case. */
export function classesByName(holder: ConfigClass | undefined): Map<string, ConfigClass> {
  const classes = new Map<string, ConfigClass>();
  for (const { name } of holder ? lineageOf(holder).flatMap((member) => member.ownClasses()) : []) {
    const found = holder?.child(name);
    if (found) classes.set(name.toLowerCase(), found);
  }
  return classes;
}

export const isNamed = (configClass: ConfigClass | undefined, name: string): boolean =>
  configClass?.name.toLowerCase() === name.toLowerCase();

/** Unlike `child`, this opens no ancestor. */
export const ownClass = (holder: ConfigClass, name: string): ConfigClass | undefined =>
  holder.ownClasses().find((own) => isNamed(own, name));

/** Own or inherited, but not merely declared. */
export function definedChild(holder: ConfigClass | undefined, name: string): ConfigClass | undefined {
  const child = holder?.child(name);
  return child?.isDefined ? child : undefined;
}

export const childAt = (holder: ConfigClass | undefined, names: readonly string[]): ConfigClass | undefined =>
  names.reduce((outer, name) => outer?.child(name), holder);
