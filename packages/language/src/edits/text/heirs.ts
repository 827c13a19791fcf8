import type { ClassDeclaration, ConfigClass, Property } from '@boresight/config';
import { CannotEdit } from '../cannot-edit.ts';

const parentNamesByNode = new WeakMap<ClassDeclaration, ReadonlySet<string>>();

/** In lower case, of the class and all within it. A binarised body is left unopened. */
function parentNamesIn(declaration: ClassDeclaration): ReadonlySet<string> {
  if (declaration.original) return parentNamesIn(declaration.original);
  const known = parentNamesByNode.get(declaration);
  if (known) return known;
  const names = new Set(declaration.parentName ? [declaration.parentName.toLowerCase()] : []);
  for (const member of (Object.hasOwn(declaration, 'body') && declaration.body) || [])
    if (member.kind === 'class') for (const name of parentNamesIn(member)) names.add(name);
  parentNamesByNode.set(declaration, names);
  return names;
}

export const rootOf = (configClass: ConfigClass): ConfigClass =>
  configClass.outer ? rootOf(configClass.outer) : configClass;

export const isWithin = (inner: ConfigClass | undefined, outer: ConfigClass): boolean =>
  inner !== undefined && (inner === outer || isWithin(inner.outer, outer));

export const ownProperty = (owner: ConfigClass, name: string): Property | undefined =>
  owner.ownProperties().findLast((property) => property.name.toLowerCase() === name.toLowerCase());

/** The class itself or the ancestor that writes the property. */
export function holderOf(heir: ConfigClass, name: string): ConfigClass | undefined {
  if (!heir.value(name)) return undefined;
  return ownProperty(heir, name) ? heir : heir.parent && holderOf(heir.parent, name);
}

/** The classes, anywhere in the config, whose parent this one is. */
export function heirsOf(parent: ConfigClass): ConfigClass[] {
  const name = parent.name.toLowerCase();
  const search = (holder: ConfigClass): ConfigClass[] =>
    holder
      .ownClasses()
      .filter(({ declarations }) => declarations.some((one) => parentNamesIn(one).has(name)))
      .flatMap((one) => [...(one.isDefined && one.parent === parent ? [one] : []), ...search(one)]);
  return search(rootOf(parent));
}

/** Refuses to take classes from their place while any other inherits from one of them. */
export function requireNoHeirs(leaving: readonly ConfigClass[]): void {
  for (const parent of leaving) {
    const heir = heirsOf(parent).find((one) => !leaving.some((gone) => isWithin(one, gone)));
    if (heir) throw new CannotEdit(`${heir.name} inherits from ${parent.name}, and would no longer find it.`);
  }
}
