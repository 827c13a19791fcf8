import type { Rule } from '../../rule.ts';

export const unclosedComment: Rule = {
  code: 'unclosed-comment',
  level: 'warning',
  summary: 'A `/*` comment runs to the end of its file.',
  explanation: 'Everything after it is lost. Close it with `*/`.',
  example: `
- /* Speeds are in km/h.
+ /* Speeds are in km/h. */
  maxSpeed = 900;`,
};
