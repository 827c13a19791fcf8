import type { Rule } from '../../rule.ts';

export const macroArguments: Rule = {
  code: 'macro-arguments',
  level: 'error',
  summary: 'A macro is given the wrong number of arguments.',
  explanation: 'The call yields nothing. A comma inside `[]` or `{}` also separates arguments.',
  example: `
  #define AT(x, y) pos[] = {x, y};
- class Nose { AT(0.5) };
+ class Nose { AT(0.5, 0.5) };`,
};
