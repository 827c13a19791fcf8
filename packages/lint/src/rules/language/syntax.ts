import type { Rule } from '../../rule.ts';

export const syntax: Rule = {
  code: 'syntax',
  level: 'error',
  summary: 'Some text is neither a class nor a property.',
  explanation:
    'It is left out, and reading goes on with the next statement. Names take only letters, digits and ' +
    '`_`, and `class` is written in lower case.',
  example: `
- class Fuel-Gauge {};
+ class Fuel_Gauge {};`,
};
