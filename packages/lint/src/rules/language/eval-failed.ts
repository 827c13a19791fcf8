import type { Rule } from '../../rule.ts';

export const evalFailed: Rule = {
  code: 'eval-failed',
  level: 'error',
  summary: 'The SQF in an `__EVAL`, an `__EXEC` or an enum fails.',
  explanation: 'The value is lost. Most often a macro in it is not defined at that line.',
  example: `
+ #define PAGE_SLOT 3
  class Bones {};
  class Draw {
    class Fuel { condition = __EVAL("user" + str PAGE_SLOT); };
  };`,
};
