import { locate } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { MfdDisplay } from '@boresight/engine';
import { bonesUsedBy, type Drawing, walkElements } from '@boresight/parser';
import type { Project } from '@boresight/project';
import type { Rule } from '../../rule.ts';

type SharersByPlace = ReadonlyMap<string, readonly MfdDisplay[]>;

const sharersByProject = new WeakMap<Project, Map<string, SharersByPlace>>();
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

  *checkDrawing({ project, configClass, display, drawing, faults, bones, elements }, unloaded) {
    // A faulty point or element may be the one that uses it.
    if (faults.some(({ severity }) => severity === 'error')) return;
    const candidates = bones.filter(
      (bone) => !usedIn(drawing, configClass).has(bone.configClass.name.toLowerCase()),
    );
    const groups = candidates.length > 0 ? elements.filter(({ node }) => node.type === 'group') : [];
    const restsOn = groups.map((group) => unloaded.additionsTo(group.configClass)).find(Boolean);
    for (const { configClass: bone } of candidates) {
      const key = bone.name.toLowerCase();
      const sharers = display ? displaysSharing(bone, project) : [];
      if (sharers.some((other) => usedIn(other.scene, other.configClass).has(key))) continue;
      yield {
        span: bone,
        message: 'No point hangs on this bone.',
        help: 'Remove it, or name it in a point.',
        restsOn,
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

/** Those that have this very text, by inheritance or from one include or macro. It reads no `Draw`. */
function displaysSharing(bone: ConfigClass, project: Project): readonly MfdDisplay[] {
  const byName = sharersByProject.get(project) ?? new Map<string, SharersByPlace>();
  sharersByProject.set(project, byName);
  const key = bone.name.toLowerCase();
  if (!byName.has(key)) byName.set(key, sharersOf(key, project));
  return byName.get(key)!.get(placeOf(bone)) ?? [];
}

function sharersOf(name: string, { displays }: Project): SharersByPlace {
  const byPlace = new Map<string, MfdDisplay[]>();
  for (const display of displays.filter((one) => one instanceof MfdDisplay)) {
    const bone = display.configClass.child('Bones')?.child(name);
    if (!bone) continue;
    const place = placeOf(bone);
    if (!byPlace.has(place)) byPlace.set(place, []);
    byPlace.get(place)!.push(display);
  }
  return byPlace;
}

function placeOf(bone: ConfigClass): string {
  const location = locate(bone);
  const { file, offset } = location.macros.at(-1) ?? location;
  return `${file}:${offset}`;
}
