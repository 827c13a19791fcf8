import type { Rule } from '../../rule.ts';

export const missingSection: Rule = {
  code: 'missing-section',
  level: 'error',
  summary: 'A display has no `class Draw` or no `class Bones`, of its own or inherited.',
  explanation:
    'Without `Draw` nothing shows. A missing `Bones` is only a warning, and either is only a note if a ' +
    'parent class that is not loaded may supply it.',
  example: `
  class MFD {
    class HUD {
      class Bones {};
-     class Drawing {};
+     class Draw {};
    };
  };`,
};
