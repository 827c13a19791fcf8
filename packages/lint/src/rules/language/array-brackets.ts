import type { Rule } from '../../rule.ts';

export const arrayBrackets: Rule = {
  code: 'array-brackets',
  level: 'warning',
  summary: "An array's name lacks `[]`, or a name with `[]` is given no array.",
  explanation:
    'The value is read as it stands. If it is a macro that should yield an array, check that the macro is ' +
    'defined.',
  example: `
- color = {0, 1, 0};
+ color[] = {0, 1, 0};`,
};
