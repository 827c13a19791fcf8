import type { ClassDeclaration, ConfigClass, Statement } from '@boresight/config';
import type { Element } from '../scene.ts';
import { NodeCache, type Remembered } from './node-cache.ts';
import type { Surroundings } from './surroundings.ts';

// Most classes inherit nothing, so what they are follows from their text and their surroundings. After a save,
// those in unchanged files are taken from here whole, and the config tree is not even opened for them.

interface RememberedElement extends Remembered<Element | undefined> {
  /** How many elements it holds. */
  readonly size: number;
}

interface Entry {
  readonly path: string;
  /** Not the rig itself, which would keep a whole config alive. */
  readonly around: Omit<Surroundings, 'rig'> & { readonly rigSignature: string };
  readonly remembered: RememberedElement;
}

const cache = new NodeCache<ClassDeclaration, Entry>();

export function recallElement(
  configClass: ConfigClass,
  path: string,
  around: Surroundings,
): RememberedElement | undefined {
  const declaration = soleDeclarationOf(configClass);
  const entry = declaration && cache.under(configClass.enums).get(declaration);
  const isSame =
    entry?.path === path &&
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
  entries.set(declaration, { path, around, remembered });
}

const soleDeclarationOf = ({ declarations }: ConfigClass): ClassDeclaration | undefined =>
  declarations.length === 1 ? declarations[0] : undefined;

/** Whether nothing in it refers to a parent or to the stringtable. Any class in `entries` has passed. */
function isSelfContained(statement: Statement, entries: WeakMap<ClassDeclaration, Entry>): boolean {
  if (statement.kind === 'delete') return true;
  if (statement.kind === 'property')
    return statement.value.kind !== 'string' || !statement.value.value.startsWith('$');
  if (statement.parentName !== undefined || !statement.body) return false;
  return entries.has(statement) || statement.body.every((inner) => isSelfContained(inner, entries));
}
