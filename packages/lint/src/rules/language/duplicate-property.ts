import type { Rule } from '../../rule.ts';

export const duplicateProperty: Rule = {
  code: 'duplicate-property',
  level: 'error',
  summary: 'A property is set twice in one body.',
  explanation:
    'The game refuses such a config. Boresight uses the later value. To change what a macro sets, derive ' +
    'a class from the one that it fills.',
  example: `
  class Bones {};
  class Draw {
    alpha = 1;
-   Alpha = 0.5;
  };`,
};
