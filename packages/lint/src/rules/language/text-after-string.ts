import type { Rule } from '../../rule.ts';

export const textAfterString: Rule = {
  code: 'text-after-string',
  level: 'warning',
  summary: 'A value goes on after its closing quote.',
  explanation: 'A quote inside a string is written twice.',
  example: `
- text = "5" gun pod"";
+ text = "5"" gun pod";`,
};
