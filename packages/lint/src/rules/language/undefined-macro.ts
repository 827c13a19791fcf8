import type { Rule } from '../../rule.ts';

export const undefinedMacro: Rule = {
  code: 'undefined-macro',
  level: 'error',
  summary: 'Something is used like a macro, but none of that name is defined.',
  explanation:
    'It is left out. Macro names keep their letter case. If an include is missing, mend that first.',
  example: `
  #define AT(x, y) pos[] = {x, y};
- class Nose { At(0.5, 0.5) };
+ class Nose { AT(0.5, 0.5) };`,
};
