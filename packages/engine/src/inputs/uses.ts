import {
  type Bone,
  bonesUsedBy,
  type Element,
  type Scene,
  type SourceRef,
  sourcesReadBy,
  walkElements,
} from '@boresight/parser';
import type { Probe } from '../pages/probe.ts';
import { stateKeyFor } from '../pages/state-key.ts';

export type Reader = Bone | Element;

/** A source, and the bones and elements that read it. */
export interface Use {
  readonly source: SourceRef;
  readonly readers: Reader[];
}

/** With a probe, what lies in a hidden group is left out, but not the condition that hides it. */
export function readersIn(scene: Scene, probe?: Probe): Reader[] {
  // The display's own colour is read on behalf of Draw.
  const { draw } = scene;
  const elements = reachedFrom(
    { ...draw, color: draw.color ?? scene.color, alpha: draw.alpha ?? scene.alpha },
    probe,
  );
  const bones = [...new Set(elements.flatMap(bonesUsedBy))].flatMap((name) =>
    Object.hasOwn(scene.bones, name) ? [scene.bones[name]!] : [],
  );

  return [...elements, ...bones];
}

/** By state key. */
export function usesBy(readers: readonly Reader[]): Map<string, Use> {
  const uses = new Map<string, Use>();
  for (const reader of readers) {
    for (const source of sourcesReadBy(reader)) {
      const key = stateKeyFor(source);
      if (!uses.has(key)) uses.set(key, { source, readers: [] });
      uses.get(key)!.readers.push(reader);
    }
  }
  return uses;
}

function reachedFrom(element: Element, probe: Probe | undefined): Element[] {
  if (element.type !== 'group') return walkElements(element);
  const isShut = probe && element.condition && !probe.holds(element.condition);
  return isShut ? [element] : [element, ...element.children.flatMap((child) => reachedFrom(child, probe))];
}
