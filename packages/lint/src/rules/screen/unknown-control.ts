import type { Rule } from '../../rule.ts';

export const unknownControl: Rule = {
  code: 'unknown-control',
  level: 'error',
  summary: 'A `controls[]` list names a class that is not there.',
  explanation:
    'That control is left out. Define the class beside the list, or take its name out. It is only a note in ' +
    'an heir or a patch of a class that is not loaded, which may hold the control.',
  example: `
  class Panel {
    idd = 1;
-   controls[] = {"Feul"};
+   controls[] = {"Fuel"};
    class Fuel { type = 0; x = 0.4; y = 0.5; w = 0.2; h = 0.05; };
  };`,
};
