import { didYouMean, once } from '@boresight/base';
import type { Rule } from '../../rule.ts';
import { iconClassesOf } from '../../subjects/drawing.ts';
import { spanOf } from '../../subjects/written.ts';

export const unknownPylonIcon: Rule = {
  code: 'unknown-pylon-icon',
  level: 'warning',
  summary: 'No magazine offers the icon that a `pylonIcon` names.',
  explanation:
    'The element draws the class of that name in the `mfdElements` of the magazine on its pylon, so it ' +
    'stays empty. While the game or a required mod is not loaded, one of its magazines may offer it, so this ' +
    "is only a note, unless the name is a near miss of one of the project's own.",
  example: `
  class CfgMagazines {
    class Rockets { class mfdElements { class Stores { class Bones {}; class Draw {}; }; }; };
  };
  class HUD {
    class Bones {};
    class Draw {
-     class Left { type = pylonIcon; pylon = 1; name = "Store"; pos[] = {{0.2, 0.5}, 1}; };
+     class Left { type = pylonIcon; pylon = 1; name = "Stores"; pos[] = {{0.2, 0.5}, 1}; };
    };
  };`,

  *checkDrawing({ project, display, elements }, unloaded) {
    const offered = once(() => new Set(iconClassesOf(project).map(({ name }) => name)));
    for (const { node, configClass } of elements) {
      if (node.type !== 'pylonicon' || node.name === '' || !display) continue;
      if (display.vehicle.magazinesWithIcon(node.name, node.pylon).length > 0) continue;
      const hint = didYouMean(node.name, offered());
      yield {
        span: spanOf(configClass, 'name'),
        message: `No magazine has a class "${configClass.text('name')}" in its mfdElements.`,
        help: 'Add it to the magazines, or load the mod that has them with --mod.',
        ...hint,
        // A near miss of one of the project's own icons is a slip, whatever else is required.
        restsOn: hint ? undefined : unloaded.allAddonsOf(configClass),
      };
    }
  },
};
