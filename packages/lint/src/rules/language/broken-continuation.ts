import type { Rule } from '../../rule.ts';

export const brokenContinuation: Rule = {
  code: 'broken-continuation',
  level: 'warning',
  summary: 'Blanks or a comment follow the backslash that should continue a macro.',
  explanation:
    'The macro ends there, and its other lines are read as config. The backslash must be the last ' +
    'character on its line.',
  example: String.raw`
- #define GREEN \ // for daylight
+ #define GREEN \
    color[] = {0, 1, 0};`,
};
