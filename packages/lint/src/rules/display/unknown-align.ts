import type { Rule } from '../../rule.ts';

export const unknownAlign: Rule = {
  code: 'unknown-align',
  level: 'warning',
  summary: '`align` is not `left`, `center` or `right`.',
  explanation:
    'The text is centred. A common cause is a macro parameter in double quotes, where it does not expand.',
  example: `
- #define ALIGNED(side) align = "side"
+ #define ALIGNED(side) align = #side
  class Bones {};
  class Draw {
    class Speed {
      type = text;
      source = speed;
      ALIGNED(left);
      pos[] = {{0.2, 0.5}, 1}; right[] = {{0.25, 0.5}, 1}; down[] = {{0.2, 0.55}, 1};
    };
  };`,
};
