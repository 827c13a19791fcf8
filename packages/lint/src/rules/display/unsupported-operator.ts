import type { Rule } from '../../rule.ts';

export const unsupportedOperator: Rule = {
  code: 'unsupported-operator',
  level: 'error',
  summary: 'An expression uses an operator that simple expressions lack.',
  explanation:
    'There is no `==`, `!=`, `&&`, `||` or `!`, and a group with such a condition never shows. Write AND ' +
    'as `a * b`, OR as `a + b`, NOT as `1 - a`, and equality as two comparisons.',
  example: `
  class Bones {};
  class Draw {
-   class Fuel { condition = "user1 == 4"; };
+   class Fuel { condition = "(user1 > 3.5) * (user1 < 4.5)"; };
  };`,
};
