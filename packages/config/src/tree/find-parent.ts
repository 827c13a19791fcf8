import type { Report } from '@boresight/base';
import { undeclaredParent } from './faults.ts';
import type { MergedClass } from './merged-class.ts';

// A parent is never nested more deeply than the class that names it. So a search needs only the parents of the
// classes round `heir`, never that of `heir` itself, and it cannot loop.

/**
 * The class that `heir` inherits from. The caller checks for cycles.
 *
 *     class Jet: Plane { class HUD: Base {}; };  // HUD's parent is the nearest Base
 *     class Jet: Plane { class HUD; };           // only declared, so it stands for Plane's HUD
 */
export function findParent(heir: MergedClass, report: Report | undefined): MergedClass | undefined {
  const { name, parentName, outer } = heir;
  if (parentName === undefined) return heir.isDefined ? undefined : outer?.parent?.child(name);
  const key = parentName.toLowerCase();
  const parent = declaredBefore(heir, key) ?? nearOuterParents(heir, key);
  // A patch restates `class X: X` for an X of the base game, which we may well not have.
  if (parent || key === name.toLowerCase()) return parent;
  report?.(undeclaredParent(heir));
  return declaredAnywhere(heir, key);
}

/**
 * Looks in each enclosing class, from the inside out: among its earlier entries, then those it inherits.
 *
 *     class Plane { class Draw {}; };
 *     class Jet: Plane { class Draw: Draw {}; };  // a class skips itself, so this finds Plane's Draw
 */
function declaredBefore(heir: MergedClass, key: string): MergedClass | undefined {
  const extendsNamesake = key === heir.name.toLowerCase();
  for (let inner = heir; inner.outer; inner = inner.outer) {
    const own = inner.outer.own(key);
    const isVisible =
      own?.kind === 'class' && own.declaredAt <= inner.definedAt && !(own === inner && extendsNamesake);
    const found = isVisible ? inner.outer.child(key) : inner.outer.parent?.child(key);
    if (found) return found;
  }
  return undefined;
}

/**
 * Looks beside the parent of each enclosing class, as the engine that Arma 3 grew from does.
 *
 *     class Plane { class Base {}; class Part {}; };
 *     class HUD: Base { class Line: Part {}; };  // wherever HUD is, if its Base is Plane's, so is Part
 */
function nearOuterParents(heir: MergedClass, key: string): MergedClass | undefined {
  for (let scope = heir.outer; scope; scope = scope.outer) {
    const neighbourhood = scope.parent?.outer;
    if (!neighbourhood || neighbourhood.encloses(heir)) continue;
    const found = neighbourhood.child(key);
    if (found) return found;
  }
  return undefined;
}

/**
 * The game refuses a parent that is written later. We report that too, but use the class that is plainly meant.
 *
 *     class HUD: Base {};
 *     class Base {};
 */
function declaredAnywhere(heir: MergedClass, key: string): MergedClass | undefined {
  for (let scope = heir.outer; scope; scope = scope.outer) {
    const found = scope.child(key);
    if (found) return found;
  }
  return undefined;
}
