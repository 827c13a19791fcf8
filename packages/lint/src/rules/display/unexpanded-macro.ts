import type { Rule } from '../../rule.ts';

export const unexpandedMacro: Rule = {
  code: 'unexpanded-macro',
  level: 'error',
  summary: "A macro's name is left in an expression or a number.",
  explanation:
    'Either it is not defined at that line, or it stands in double quotes, inside which nothing expands.',
  example: `
  #define STALL_SPEED 60
  class Bones {};
  class Draw {
-   class Stall { condition = "speed < STALL_SPEED"; };
+   class Stall { condition = speed < STALL_SPEED; };
  };`,
};
