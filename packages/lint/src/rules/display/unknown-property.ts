import { didYouMean, suggest } from '@boresight/base';
import type { ConfigClass, Property } from '@boresight/config';
import { CLASSES, type ClassSpec, findClassSpec, findProperty } from '@boresight/parser';
import type { Finding, Rule } from '../../rule.ts';
import type { Unloaded } from '../../unloaded/unloaded.ts';
import { GROUP_PROPERTIES } from './group-property-on-leaf.ts';

const keysOf = ({ properties }: ClassSpec): string[] => properties.map(({ name }) => name.toLowerCase());
const KEYS = new Map(CLASSES.map((spec) => [spec, new Set(keysOf(spec))]));
const ALL_KEYS = new Set(CLASSES.flatMap(keysOf));

export const unknownProperty: Rule = {
  code: 'unknown-property',
  level: 'warning',
  summary: 'A class sets a property that its kind of class does not have.',
  explanation:
    'The game ignores it, so a misspelt property leaves the default in force. A name that resembles no ' +
    'property, or that belongs to another type, is most often a leftover, and is only a note.',
  example: `
  class Bones {};
  class Draw {
    class Wings {
      type = line;
-     widht = 4;
+     width = 4;
      points[] = {{{0.4, 0.5}, 1}, {{0.6, 0.5}, 1}};
    };
  };`,

  *checkDrawing({ project, configClass, display, bones, elements }, unloaded) {
    const judged = new Set<Property>();
    function* judge(heir: ConfigClass | undefined, spec: ClassSpec): Generator<Finding> {
      for (let holder = heir; holder && project.workspace.owns(holder); holder = holder.parent) {
        for (const property of holder.ownProperties()) {
          const key = property.name.toLowerCase();
          if (KEYS.get(spec)!.has(key) || judged.has(property)) continue;
          // A parent may be a template for several types.
          if (holder !== heir && ALL_KEYS.has(key)) continue;
          // The root of a fragment also stands for its vehicle.
          if (!holder.outer && KEYS.get(findClassSpec('vehicle')!)!.has(key)) continue;
          judged.add(property);
          const finding = findingOn(property, heir!, spec, unloaded);
          if (finding) yield finding;
        }
      }
    }

    if (display) yield* judge(configClass, findClassSpec('display')!);
    if (display) yield* judge(configClass.child('material'), findClassSpec('material')!);
    for (const bone of bones) yield* judge(bone.configClass, findClassSpec('bone', bone.node.type)!);
    for (const part of elements) yield* judge(part.configClass, findClassSpec('element', part.node.type)!);
  },
};

function findingOn(
  property: Property,
  heir: ConfigClass,
  spec: ClassSpec,
  unloaded: Unloaded,
): Finding | undefined {
  const { name } = property;
  const key = name.toLowerCase();
  if (spec.role === 'element' && GROUP_PROPERTIES.has(key)) return undefined;
  const kind = spec.role === spec.name ? spec.name : `${spec.name} ${spec.role}`;
  const message = `${name} is no property of this ${kind}, so it is ignored.`;
  // A class that seems to be a group may get its type from what is not loaded.
  const restsOn = spec.name === 'group' && ALL_KEYS.has(key) ? unloaded.valuesOf(heir, 'type') : undefined;

  if (!ALL_KEYS.has(key)) {
    const names = spec.properties.map((known) => known.name);
    const advice = didYouMean(name, names);
    const meant = findProperty(spec, advice?.correction?.meant ?? '');
    // Reading the class has said what it lacks, and named this slip.
    if (meant?.isRequired && !heir.value(meant.name)) return undefined;
    if (advice) return { span: property, message, ...advice, restsOn };
  } else if (spec.name === 'group' && !heir.value('type') && heir.ownClasses().length === 0) {
    // All its properties follow from one slip, so only one of them speaks, and none if `type` is misspelt.
    const hasSlip = heir.ownProperties().some((other) => suggest(other.name, ['type']));
    if (hasSlip || (key !== 'points' && key !== 'source')) return undefined;
    return { span: property, message, help: 'A class without a type is a group. Give it its type.', restsOn };
  }
  return { span: property, message, help: 'Remove it.', isDoubtful: true, restsOn };
}
