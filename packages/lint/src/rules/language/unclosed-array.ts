import type { Rule } from '../../rule.ts';

export const unclosedArray: Rule = {
  code: 'unclosed-array',
  level: 'error',
  summary: 'An array has no closing `}`.',
  explanation: 'It is taken to end where the next statement begins.',
  example: `
- color[] = {0, 1, 0;
+ color[] = {0, 1, 0};`,
};
