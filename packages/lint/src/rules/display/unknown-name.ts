import type { Rule } from '../../rule.ts';

export const unknownName: Rule = {
  code: 'unknown-name',
  level: 'error',
  summary: 'An expression reads a name that is no source or condition.',
  explanation: 'The name counts as 0. Expressions read only conditions, and sources that are numbers.',
  example: `
  class Bones {};
  class Draw {
-   class Rockets { condition = "on * rockets"; };
+   class Rockets { condition = "on * rocket"; };
  };`,
};
