import type { Rule } from '../../rule.ts';

export const recursiveGroup: Rule = {
  code: 'recursive-group',
  level: 'error',
  summary: 'A controls group would hold itself without end.',
  explanation:
    'It inherits the list of controls that it stands in. Give it a `class Controls` of its own, or ' +
    'another parent.',
  example: `
  class Page;
  class Tabs { type = 15; class Controls { class First: Page {}; }; };
- class Page { type = 15; class Controls { class More: Tabs {}; }; };
+ class Page { type = 15; class Controls {}; };
  class Panel {
    idd = 1;
    class Controls { class Book: Tabs { x = 0; y = 0; w = 1; h = 1; }; };
  };`,
};
