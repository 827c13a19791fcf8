import type { Rule } from '../../rule.ts';

export const malformedValue: Rule = {
  code: 'malformed-value',
  level: 'error',
  summary: 'A property is missing, or has a value of the wrong shape.',
  explanation:
    'Its default is used. Where the value can still serve, as with an array that is too long, this is ' +
    'only a warning.',
  example: `
  class Bones {};
  class Draw {
-   color[] = {0, 1};
+   color[] = {0, 1, 0};
  };`,
};
