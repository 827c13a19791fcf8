import type { ConfigClass } from '@boresight/config';
import type { Rule } from '../../rule.ts';

const MOST_NAMED = 3;

export const lostChildren: Rule = {
  code: 'lost-children',
  level: 'warning',
  summary: 'A derived group does not draw the classes of its parent.',
  explanation:
    'A group inherits properties, but draws only the classes written in it. Restate each one that should ' +
    'show as `class Name: Name {};`. A group that has another name than its parent, and classes of its ' +
    "own, may want only the parent's properties, so that is only a note.",
  example: `
  class Bones {};
  class Draw {
    class Gun {
      condition = "mgun";
      class Bar { type = line; points[] = {{{0.4, 0.5}, 1}, {{0.6, 0.5}, 1}}; };
    };
    class Rockets: Gun {
      condition = "rocket";
+     class Bar: Bar {};
    };
  };`,

  *checkDrawing({ elements }, unloaded) {
    for (const { node, configClass } of elements) {
      const { parent } = configClass;
      if (node.type !== 'group' || !parent || encloses(parent, configClass)) continue;
      const own = configClass.ownClasses();
      // Whoever restates one of them knows the rule, and left the rest out on purpose.
      if (own.some((child) => parent.child(child.name) || child.parent?.outer === parent)) continue;
      const lost = parent.ownClasses().filter(({ isDefined }) => isDefined);
      // A radar's symbol does draw an inherited `Draw`.
      if (lost.length === 0 || node.children.length > own.length) continue;
      const names = lost.slice(0, MOST_NAMED).map(({ name }) => name);
      yield {
        span: configClass,
        message: `This group does not draw the classes of its parent: ${names.join(', ')}${lost.length > MOST_NAMED ? ' and more' : ''}.`,
        help: `Restate each one that should show, as in class ${names[0]}: ${names[0]} {};`,
        restsOn: unloaded.additionsTo(configClass),
        isDoubtful: own.length > 0 && parent.name.toLowerCase() !== configClass.name.toLowerCase(),
      };
    }
  },
};

const encloses = (outer: ConfigClass, inner: ConfigClass): boolean => inner.path.startsWith(`${outer.path}/`);
