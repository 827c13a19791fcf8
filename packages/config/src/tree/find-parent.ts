import type { Report } from '@boresight/base';
import { undeclaredParent } from './faults.ts';
import type { MergedClass } from './merged-class.ts';

// A parent never lies deeper in the tree than its heir. So a search needs the ancestors of enclosing classes
// only, cannot come back to the class it started from, and recurses no deeper than classes nest.

/** The class that `heir` names as its parent or, if it is only declared, stands for. It may close a cycle. */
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

/** In each enclosing class, from the inside out: its earlier entries, then those it inherits. */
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

/** The engine's ancestor goes on from the class that encloses an enclosing class's parent. */
function nearOuterParents(heir: MergedClass, key: string): MergedClass | undefined {
  for (let scope = heir.outer; scope; scope = scope.outer) {
    const neighbourhood = scope.parent?.outer;
    if (!neighbourhood || neighbourhood.encloses(heir)) continue;
    const found = neighbourhood.child(key);
    if (found) return found;
  }
  return undefined;
}

/** The game refuses a parent that comes later, but it is plain which class is meant. */
function declaredAnywhere(heir: MergedClass, key: string): MergedClass | undefined {
  for (let scope = heir.outer; scope; scope = scope.outer) {
    const found = scope.child(key);
    if (found) return found;
  }
  return undefined;
}
