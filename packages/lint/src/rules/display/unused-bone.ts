import { type ConfigClass, locate } from '@boresight/config';
import { MfdDisplay } from '@boresight/engine';
import { bonesUsedBy, type Drawing, walkElements } from '@boresight/parser';
import type { Rule } from '../../rule.ts';

const usedByDrawing = new WeakMap<Drawing, ReadonlySet<string>>();

export const unusedBone: Rule = {
  code: 'unused-bone',
  level: 'note',
  summary: 'No point hangs on a bone.',
  explanation:
    'It is a leftover, or a point names another bone by mistake. A bone counts as used if another bone ' +
    'derives from it, or if any display that shares its text uses it.',
  example: `
  class Bones {
    class Nose { type = fixed; pos[] = {0.5, 0.5}; };
-   class Tail { type = fixed; pos[] = {0.5, 0.9}; };
  };
  class Draw {
    class Bar { type = line; points[] = {{Nose, {-0.1, 0}, 1}, {Nose, {0.1, 0}, 1}}; };
  };`,

  *checkDrawing({ project, configClass, display, drawing, faults, bones }) {
    // A faulty point or element may be the one that uses it.
    if (faults.some(({ code, severity }) => severity === 'error' || code === 'missing-section')) return;
    const others = display
      ? project.displays.filter((other) => other instanceof MfdDisplay).filter((other) => other !== display)
      : [];
    for (const { configClass: bone } of bones) {
      const key = bone.name.toLowerCase();
      if (usedIn(drawing, configClass).has(key)) continue;
      const shares = (other: MfdDisplay): boolean =>
        isSameText(other.configClass.child('Bones')?.child(key), bone);
      if (others.some((other) => shares(other) && usedIn(other.scene, other.configClass).has(key))) continue;
      yield {
        span: bone,
        message: 'No point hangs on this bone.',
        help: 'Remove it, or name it in a point.',
      };
    }
  },
};

/** In lower case: the bones in its points, and the parents of bones. */
function usedIn(drawing: Drawing, holder: ConfigClass): ReadonlySet<string> {
  if (!usedByDrawing.has(drawing)) {
    const parents = Object.keys(drawing.bones).flatMap(
      (key) => holder.child('Bones')?.child(key)?.parentName?.toLowerCase() ?? [],
    );
    usedByDrawing.set(drawing, new Set([...walkElements(drawing.draw).flatMap(bonesUsedBy), ...parents]));
  }
  return usedByDrawing.get(drawing)!;
}

/** By inheritance, or from one include or macro. */
function isSameText(one: ConfigClass | undefined, other: ConfigClass): boolean {
  if (!one || one === other) return one === other;
  const [a, b] = [one, other].map(locate).map((location) => location.macros.at(-1) ?? location);
  return a!.file === b!.file && a!.offset === b!.offset;
}
