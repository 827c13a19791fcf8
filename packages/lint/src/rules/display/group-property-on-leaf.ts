import { findClassSpec } from '@boresight/parser';
import type { Rule } from '../../rule.ts';

/** In lower case. Leaves have a `type` and a `width` of their own. */
export const GROUP_PROPERTIES: ReadonlySet<string> = new Set(
  findClassSpec('element', 'group')!
    .properties.map(({ name }) => name.toLowerCase())
    .filter((key) => key !== 'type' && key !== 'width'),
);

export const groupPropertyOnLeaf: Rule = {
  code: 'group-property-on-leaf',
  level: 'warning',
  summary: 'A line, text or other leaf sets something that counts only on a group.',
  explanation:
    '`condition`, `color`, `alpha`, clips and blinking are ignored on anything but a group, so the ' +
    'element always shows, with the colour and alpha of its group. Wrap it in a class without a `type`, and ' +
    "move the property there. A clip is only a note, since the game's own displays carry such clips and " +
    'mods copy them.',
  example: `
  class Bones {};
  class Draw {
    class Gun {
+     condition = "mgun";
      class Bar {
        type = line;
-       condition = "mgun";
        points[] = {{{0.4, 0.5}, 1}, {{0.6, 0.5}, 1}};
      };
    };
  };`,

  *checkDrawing({ elements }) {
    for (const { node, configClass } of elements) {
      if (node.type === 'group') continue;
      const ignored = configClass
        .ownProperties()
        .filter(({ name }) => GROUP_PROPERTIES.has(name.toLowerCase()));
      // The two corners of a clip are one mistake, and so are the two halves of blinking.
      const byEffect = new Map(ignored.toReversed().map((property) => [effectOf(property.name), property]));
      for (const [effect, property] of byEffect) {
        yield {
          span: property,
          message: `${property.name} counts only on a group, so this ${node.type} ignores it.`,
          help: 'Wrap the element in a class without a type, and move the property there.',
          restsOn: undefined,
          isDoubtful: effect === 'clip',
        };
      }
    }
  },
};

const effectOf = (name: string): string => (/^(clip|blinking)/i.exec(name)?.[0] ?? name).toLowerCase();
