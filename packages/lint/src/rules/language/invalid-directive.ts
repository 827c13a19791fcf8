import type { Rule } from '../../rule.ts';

export const invalidDirective: Rule = {
  code: 'invalid-directive',
  level: 'error',
  summary: 'A `#` line cannot be read.',
  explanation:
    'It is skipped, and a faulty `#if` counts as false. [The config language](config-language.md) lists ' +
    'the directives.',
  example: `
- #defne STALL_SPEED 60
+ #define STALL_SPEED 60`,
};
