import { type ClassDeclaration, type ConfigClass, originalOf, type Statement } from '@boresight/config';
import type { Element } from '../scene.ts';
import { NodeCache, type Remembered } from './node-cache.ts';
import type { Surroundings } from './surroundings.ts';

// Most classes inherit nothing, so what they are follows from their text and their surroundings. After a save,
// those whose text is unchanged are taken from here whole, and the config tree is not even opened for them.

interface RememberedElement extends Remembered<Element | undefined> {
  /** How many elements it holds. */
  readonly size: number;
}

interface Entry {
  readonly path: string;
  /** The one in which the faults lie, if there are any. Without them, the entry serves any class of the same text. */
  readonly faultyDeclaration: ClassDeclaration | undefined;
  /** Not the rig itself, which would keep a whole config alive. */
  readonly around: Omit<Surroundings, 'rig'> & { readonly rigSignature: string };
  readonly remembered: RememberedElement;
}

/** A file may be included at several places of a display. Renaming a class round it gives it another. */
const MOST_PATHS = 32;

const cache = new NodeCache<ClassDeclaration, readonly Entry[]>();

export function recallElement(
  configClass: ConfigClass,
  path: string,
  around: Surroundings,
): RememberedElement | undefined {
  const declaration = soleDeclarationOf(configClass);
  const entry =
    declaration &&
    cache
      .under(configClass.enums)
      .get(originalOf(declaration))
      ?.find((one) => one.path === path);
  const isSame =
    entry !== undefined &&
    (entry.faultyDeclaration ?? declaration) === declaration &&
    entry.around.font === around.font &&
    entry.around.width === around.width &&
    entry.around.depth === around.depth &&
    entry.around.isInSymbol === around.isInSymbol &&
    entry.around.rigSignature === around.rig.signature;
  return isSame ? entry.remembered : undefined;
}

export function rememberElement(
  configClass: ConfigClass,
  path: string,
  { rig, font, width, depth, isInSymbol }: Surroundings,
  remembered: RememberedElement,
): void {
  const declaration = soleDeclarationOf(configClass);
  const entries = cache.under(configClass.enums);
  if (!declaration || !isSelfContained(declaration, entries)) return;
  const around = { font, width, depth, isInSymbol, rigSignature: rig.signature };
  const faultyDeclaration = remembered.faults.length > 0 ? declaration : undefined;
  const entry = { path, faultyDeclaration, around, remembered };
  const others = entries.get(originalOf(declaration))?.filter((one) => one.path !== path);
  entries.set(originalOf(declaration), others ? [entry, ...others.slice(0, MOST_PATHS - 1)] : [entry]);
}

const soleDeclarationOf = ({ declarations }: ConfigClass): ClassDeclaration | undefined =>
  declarations.length === 1 ? declarations[0] : undefined;

/** Whether nothing in it refers to a parent or to the stringtable. Any class in `entries` has passed. */
function isSelfContained(
  statement: Statement,
  entries: WeakMap<ClassDeclaration, readonly Entry[]>,
): boolean {
  if (statement.kind === 'delete') return true;
  if (statement.kind === 'property')
    return statement.value.kind !== 'string' || !statement.value.value.startsWith('$');
  const original = originalOf(statement);
  if (original.parentName !== undefined || !original.body) return false;
  return entries.has(original) || original.body.every((inner) => isSelfContained(inner, entries));
}
