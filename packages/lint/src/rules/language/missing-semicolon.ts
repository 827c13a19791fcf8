import type { Rule } from '../../rule.ts';

export const missingSemicolon: Rule = {
  code: 'missing-semicolon',
  level: 'warning',
  summary: 'A string or an array is not followed by `;`.',
  explanation: 'It is read as if it did, but build tools may refuse it.',
  example: `
- displayName = "Jet"
+ displayName = "Jet";
  maxSpeed = 900;`,
};
