import type { Rule } from '../../rule.ts';

export const missingComma: Rule = {
  code: 'missing-comma',
  level: 'warning',
  summary: 'Two elements of an array have no `,` between them.',
  explanation: 'They are read as two, but build tools may refuse them.',
  example: `
- points[] = {{0, 0} {1, 1}};
+ points[] = {{0, 0}, {1, 1}};`,
};
