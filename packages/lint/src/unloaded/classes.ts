import { type ConfigClass, hasGap, lineageOf } from '@boresight/config';
import { type Addons, isOfTheGame, namesIn } from './addons.ts';
import { LOAD_ADDON, LOAD_HEADER, type Unknown } from './unknown.ts';

/** The ancestor that is only declared, or is not even that. */
export function unloadedParent(configClass: ConfigClass): Unknown | undefined {
  const { name, parentName, isDefined } = lineageOf(configClass).at(-1)!;
  const missing = parentName ?? (isDefined ? undefined : name);
  if (missing === undefined) return undefined;
  return { what: `the class ${missing}, which is not loaded`, remedy: LOAD_ADDON };
}

/** A missing include or an unknown macro that stands in its body, or in an ancestor's. */
export function unreadPart(configClass: ConfigClass): Unknown | undefined {
  const bodies = lineageOf(configClass).flatMap(({ declarations }) => declarations.map(({ body }) => body));
  if (!bodies.some((body) => body && hasGap(body))) return undefined;
  return { what: 'an include or a macro in this class that is not loaded', remedy: LOAD_HEADER };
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
  return (
    isWhole(configClass) ||
    isListedUnit(configClass, addons) ||
    bearsOwnTag(configClass, addons) ||
    isPlainlyNew(outer, addons)
  );
}

/** It states what a patch has no need to repeat: a dialog's number, a vehicle's model, or all parts of an MFD. */
function isWhole(configClass: ConfigClass): boolean {
  const written = new Set(configClass.ownEntries().map(({ name }) => name.toLowerCase()));
  if (written.has('idd') || (written.has('model') && written.has('displayname'))) return true;
  const isIcon = configClass.outer?.name.toLowerCase() === 'mfdelements';
  const isPlaced = isIcon || written.has('topleft') || written.has('helmetmounteddisplay');
  return isPlaced && written.has('bones') && written.has('draw');
}

function isListedUnit(configClass: ConfigClass, addons: Addons): boolean {
  if (configClass.outer?.path.toLowerCase() !== 'cfgvehicles') return false;
  const units = addons.patchesOf(configClass).flatMap((patch) => namesIn(patch, 'units'));
  return units.some((unit) => unit.toLowerCase() === configClass.name.toLowerCase());
}

const tagOf = (name: string): string | undefined => /^[^_]+_/.exec(name)?.[0].toLowerCase();

/** Mods start their names with a tag, as in `abc_jet`. It tells nothing if an addon that is not loaded has it too. */
function bearsOwnTag(configClass: ConfigClass, addons: Addons): boolean {
  const name = configClass.name.toLowerCase();
  const tag = tagOf(name);
  // Deeper down, names such as `HUD_1` are only descriptions.
  if (tag === undefined || configClass.outer?.outer?.outer) return false;
  const own = addons.patchesOf(configClass).map((patch) => patch.name.toLowerCase());
  if (own.some((addon) => tagOf(addon) === tag && name.startsWith(`${addon}_`))) return true;
  return (
    own.some((addon) => tagOf(addon) === tag) &&
    !addons.missingUnder(configClass).some((addon) => tagOf(addon) === tag)
  );
}
