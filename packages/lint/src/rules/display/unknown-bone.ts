import type { Rule } from '../../rule.ts';

export const unknownBone: Rule = {
  code: 'unknown-bone',
  level: 'error',
  summary: 'A point names a bone that `class Bones` does not have.',
  explanation:
    'The point is not drawn, and breaks its stroke. If a parent class that is not loaded may supply the ' +
    'bone, this is only a note.',
  example: `
  class Bones { class Nose { type = fixed; pos[] = {0.5, 0.5}; }; };
  class Draw {
-   class Bar { type = line; points[] = {{Nose, 1}, {Noze, {0.1, 0}, 1}}; };
+   class Bar { type = line; points[] = {{Nose, 1}, {Nose, {0.1, 0}, 1}}; };
  };`,
};
