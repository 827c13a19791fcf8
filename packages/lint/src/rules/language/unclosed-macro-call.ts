import type { Rule } from '../../rule.ts';

export const unclosedMacroCall: Rule = {
  code: 'unclosed-macro-call',
  level: 'error',
  summary: 'A macro call has no closing `)`.',
  explanation: 'The macro is not expanded. Check the parentheses and quotes in its arguments.',
  example: `
  #define HALF(value) value / 2
- width = HALF(4;
+ width = HALF(4);`,
};
