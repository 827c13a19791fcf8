import type { Rule } from '../../rule.ts';

export const undeclaredParent: Rule = {
  code: 'undeclared-parent',
  level: 'warning',
  summary: 'A class derives from one that is not declared before it.',
  explanation:
    'The game refuses that. Move the parent above its heir or, if it comes from another addon, declare it ' +
    'there with `class Name;`.',
  example: `
  class MFD {
    class Base { class Bones {}; class Draw {}; };
-   class HUD: Bsae { class Bones {}; class Draw {}; };
+   class HUD: Base { class Bones {}; class Draw {}; };
  };`,
};
