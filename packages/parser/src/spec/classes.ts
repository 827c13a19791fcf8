import { BONE_CLASSES } from './bones.ts';
import { DISPLAY_CLASSES } from './display.ts';
import { ELEMENT, ELEMENT_CLASSES } from './elements.ts';
import type { ClassSpec, PropertySpec, Role } from './entry.ts';

/** Every kind of class, with the properties that it takes. */
export const CLASSES: readonly ClassSpec[] = [...DISPLAY_CLASSES, ...BONE_CLASSES, ...ELEMENT_CLASSES];

/** `type` is what a bone or an element says, in any case. An element that says nothing is a group. */
export function findClassSpec(role: Role, type?: string): ClassSpec | undefined {
  const name = type?.trim().toLowerCase() || (role === 'element' ? ELEMENT.type.default : role);
  return CLASSES.find((spec) => spec.role === role && spec.name.toLowerCase() === name);
}

export function findProperty({ properties }: ClassSpec, name: string): PropertySpec | undefined {
  const key = name.toLowerCase();
  return properties.find((property) => property.name.toLowerCase() === key);
}
