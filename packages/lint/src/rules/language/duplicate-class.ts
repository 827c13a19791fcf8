import type { Rule } from '../../rule.ts';

export const duplicateClass: Rule = {
  code: 'duplicate-class',
  level: 'error',
  summary: 'A class is declared or defined twice in one body.',
  explanation:
    'The game refuses such a config, wherever in it the two stand. Boresight merges them, so the later ' +
    'properties win. Names ignore case, and classes share them with properties. Patching a class from ' +
    'another addon is not a duplicate.',
  example: `
  class Bones {};
  class Draw {
    class Wing { type = line; points[] = {{{0.3, 0.5}, 1}, {{0.4, 0.5}, 1}}; };
-   class Wing { type = line; points[] = {{{0.6, 0.5}, 1}, {{0.7, 0.5}, 1}}; };
+   class RightWing { type = line; points[] = {{{0.6, 0.5}, 1}, {{0.7, 0.5}, 1}}; };
  };`,
};
