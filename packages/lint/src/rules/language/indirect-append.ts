import type { Rule } from '../../rule.ts';

export const indirectAppend: Rule = {
  code: 'indirect-append',
  level: 'warning',
  summary: '`+=` adds to an array that the direct parent does not set.',
  explanation: 'The game may keep only the added items. Write the whole array.',
  example: `
  class MFD {
    class Day { color[] = {0, 1, 0}; class Bones {}; class Draw {}; };
    class Dusk: Day {};
-   class Night: Dusk { color[] += {0.5}; };
+   class Night: Dusk { color[] = {0, 1, 0, 0.5}; };
  };`,
};
