import type { Rule } from '../../rule.ts';

export const invalidStringtable: Rule = {
  code: 'invalid-stringtable',
  level: 'warning',
  summary: 'A `stringtable.xml` is not well formed, or has a key without an ID.',
  explanation:
    'What can be read of it is used, but build tools refuse it. In a text, write `<` as `&lt;` and `&` as ' +
    '`&amp;`. Up to ten bare `&` are listed at a time, and of other faults the first.',
  example: {
    'config.cpp': `
  class HUD { font = "$STR_font"; class Bones {}; class Draw {}; };`,
    'stringtable.xml': `
  <Project>
    <Key ID="STR_font"><English>PuristaMedium</English></Key>
-   <Key><English>FUEL</English></Key>
+   <Key ID="STR_fuel"><English>FUEL</English></Key>
  </Project>`,
  },
};
