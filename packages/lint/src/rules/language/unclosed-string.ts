import type { Rule } from '../../rule.ts';

export const unclosedString: Rule = {
  code: 'unclosed-string',
  level: 'error',
  summary: 'A string has no closing quote.',
  explanation: 'It is taken to end with its line. A quote inside a string is written twice.',
  example: `
- text = "FUEL;
+ text = "FUEL";`,
};
