import type { Rule } from '../../rule.ts';

export const malformedExpression: Rule = {
  code: 'malformed-expression',
  level: 'error',
  summary: 'A condition, colour or alpha cannot be read.',
  explanation: 'A group with such a condition never shows, and such a colour or alpha counts as left out.',
  example: `
  class Bones {};
  class Draw {
-   class Armed { condition = "on * (mgun + rocket"; };
+   class Armed { condition = "on * (mgun + rocket)"; };
  };`,
};
