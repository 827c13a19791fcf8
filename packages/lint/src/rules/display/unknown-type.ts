import type { Rule } from '../../rule.ts';

export const unknownType: Rule = {
  code: 'unknown-type',
  level: 'error',
  summary: 'A bone or an element has a type that the game does not know, or a bone has none.',
  explanation: 'The class is left out. [The reference](reference.md) lists the types.',
  example: `
  class Bones {};
  class Draw {
-   class Bar { type = lien; points[] = {{{0.4, 0.5}, 1}, {{0.6, 0.5}, 1}}; };
+   class Bar { type = line; points[] = {{{0.4, 0.5}, 1}, {{0.6, 0.5}, 1}}; };
  };`,
};
