import type { Rule } from '../../rule.ts';

export const limitExceeded: Rule = {
  code: 'limit-exceeded',
  level: 'error',
  summary: 'Some input is past one of [the limits](limits.md).',
  explanation:
    'That piece of work is refused, and the rest goes on. The limits lie far above what real mods need, ' +
    'so look for a macro that runs away or a brace that is missing.',
};
