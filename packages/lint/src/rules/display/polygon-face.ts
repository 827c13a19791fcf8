import type { Rule } from '../../rule.ts';

export const polygonFace: Rule = {
  code: 'polygon-face',
  level: 'error',
  summary: "A polygon's face does not have 3 or 4 points.",
  explanation:
    'The face is not drawn. `points` is a list of faces, so a single face needs a second pair of braces. ' +
    'Split a larger shape into several faces.',
  example: `
  class Bones {};
  class Draw {
    class Arrow {
      type = polygon;
-     points[] = {{{{0.5, 0.4}, 1}, {{0.6, 0.6}, 1}}};
+     points[] = {{{{0.5, 0.4}, 1}, {{0.6, 0.6}, 1}, {{0.4, 0.6}, 1}}};
    };
  };`,
};
