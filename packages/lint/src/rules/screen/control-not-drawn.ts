import type { Rule } from '../../rule.ts';

export const controlNotDrawn: Rule = {
  code: 'control-not-drawn',
  level: 'warning',
  summary: 'A control has no type that Boresight draws.',
  explanation:
    'A labelled box marks its place. It is only a note if the game knows the type, as with a map, or if a ' +
    'parent or a patched class that is not loaded may supply it.',
  example: `
  class Panel {
    idd = 1;
    class Controls {
-     class Fuel { x = 0.4; y = 0.5; w = 0.2; h = 0.05; };
+     class Fuel { type = 0; x = 0.4; y = 0.5; w = 0.2; h = 0.05; };
    };
  };`,
};
