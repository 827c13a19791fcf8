import type { Rule } from '../../rule.ts';

export const strayBrace: Rule = {
  code: 'stray-brace',
  level: 'error',
  summary: 'A `}` closes nothing.',
  explanation: 'It is skipped. Either it is one too many, or a `{` is missing further up.',
  example: `
  class Jet {};
- };`,
};
