import type { Rule } from '../../rule.ts';

export const unknownSource: Rule = {
  code: 'unknown-source',
  level: 'error',
  summary: 'A `source` is missing, unknown, or of the wrong kind.',
  explanation:
    'The text or scale is not drawn, and neither is what hangs on the bone. A vector bone needs a ' +
    'direction, and a linear or rotational one a number. [The reference](reference.md) lists the sources.',
  example: `
  class Bones {};
  class Draw {
    class Height {
      type = text;
-     source = altitudeAG;
+     source = altitudeAGL;
      pos[] = {{0.2, 0.5}, 1}; right[] = {{0.25, 0.5}, 1}; down[] = {{0.2, 0.55}, 1};
    };
  };`,
};
