import type { ConfigClass } from '@boresight/config';
import { type Addons, isOfTheGame, namesIn } from './addons.ts';
import { LOAD_ADDON, type Unknown } from './unknown.ts';

function lineageOf(configClass: ConfigClass): ConfigClass[] {
  const lineage: ConfigClass[] = [];
  for (let next: ConfigClass | undefined = configClass; next; next = next.parent) lineage.push(next);
  return lineage;
}

/** The ancestor that is only declared, or is not even that. */
export function unloadedParent(configClass: ConfigClass): Unknown | undefined {
  const { name, parentName, isDefined } = lineageOf(configClass).at(-1)!;
  const missing = parentName ?? (isDefined ? undefined : name);
  if (missing === undefined) return undefined;
  return { what: `the class ${missing}, which is not loaded`, remedy: LOAD_ADDON };
}

/**
 * The addon whose class of the same name this one, or an ancestor, may only add to. A patch is written just like
 * a new class, so any class counts whose addon requires one that is not loaded, unless it is plainly new.
 */
export function unloadedOriginal(configClass: ConfigClass, addons: Addons): Unknown | undefined {
  for (const member of lineageOf(configClass)) {
    if (!member.outer || isPlainlyNew(member, addons)) continue;
    const missing = addons.missingUnder(member);
    const addon = missing.find((name) => !isOfTheGame(name)) ?? missing[0];
    if (addon === undefined) continue;
    const what = `a class that this one may only patch, from a required addon that is not loaded, such as ${addon}`;
    return { what, remedy: LOAD_ADDON };
  }
  return undefined;
}

/** Whatever lies in a new class is new too. */
function isPlainlyNew(configClass: ConfigClass, addons: Addons): boolean {
  const { outer } = configClass;
  if (!outer) return false;
  return isWhole(configClass) || isListedUnit(configClass, addons) || isPlainlyNew(outer, addons);
}

/** It states what a patch has no need to repeat: a dialog's number, a vehicle's model, or all parts of an MFD. */
function isWhole(configClass: ConfigClass): boolean {
  const written = new Set(configClass.ownEntries().map(({ name }) => name.toLowerCase()));
  if (written.has('idd') || (written.has('model') && written.has('displayname'))) return true;
  const hasSurface = written.has('topleft') || written.has('helmetmounteddisplay');
  return hasSurface && written.has('bones') && written.has('draw');
}

function isListedUnit(configClass: ConfigClass, addons: Addons): boolean {
  if (configClass.outer?.path.toLowerCase() !== 'cfgvehicles') return false;
  const units = addons.patchesOf(configClass).flatMap((patch) => namesIn(patch, 'units'));
  return units.some((unit) => unit.toLowerCase() === configClass.name.toLowerCase());
}
