import type { Rule } from '../../rule.ts';

export const malformedPoint: Rule = {
  code: 'malformed-point',
  level: 'error',
  summary: 'A point is missing, or is no chain of steps.',
  explanation:
    'It is not drawn. Each step is `bone, {x, y}, weight`, where either the bone or the offset may be ' +
    'left out, but never the weight.',
  example: `
  class Bones {};
  class Draw {
-   class Bar { type = line; points[] = {{{0.4, 0.5}, 1}, {{0.6, 0.5}}}; };
+   class Bar { type = line; points[] = {{{0.4, 0.5}, 1}, {{0.6, 0.5}, 1}}; };
  };`,
};
