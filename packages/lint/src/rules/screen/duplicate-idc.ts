import type { Rule } from '../../rule.ts';
import { spanOf } from '../../subjects/written.ts';

/** 0 is what base classes hand down, and 1 and 2 make any button OK and Cancel. */
const FIRST_OWN_IDC = 3;

export const duplicateIdc: Rule = {
  code: 'duplicate-idc',
  level: 'warning',
  summary: 'Two controls have the same `idc`.',
  explanation:
    'A script that asks for that number gets only one of them. Controls in different controls groups may ' +
    'share a number, since `controlsGroupCtrl` tells them apart. Give -1 to a control that no script ' +
    'needs.',
  example: `
  class RscText { type = 0; y = 0.5; w = 0.2; h = 0.05; };
  class Panel {
    idd = 1;
    class Controls {
      class Fuel: RscText { idc = 100; x = 0.2; };
-     class Ammo: RscText { idc = 100; x = 0.6; };
+     class Ammo: RscText { idc = 101; x = 0.6; };
    };
  };`,

  *checkScreen({ controls }) {
    const firstPaths = new Map<string, string>();
    for (const { configClass, path, group = '', idc } of controls) {
      if (idc < FIRST_OWN_IDC) continue;
      const key = `${group} ${idc}`;
      const first = firstPaths.get(key);
      if (first === undefined) firstPaths.set(key, path);
      else {
        yield {
          span: spanOf(configClass, 'idc'),
          message: `Another control already has the idc ${idc}.`,
          help: `Give ${path} or ${first} another number, or -1 if no script needs it.`,
        };
      }
    }
  },
};
