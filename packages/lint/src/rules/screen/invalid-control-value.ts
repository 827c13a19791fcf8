import type { Rule } from '../../rule.ts';

export const invalidControlValue: Rule = {
  code: 'invalid-control-value',
  level: 'warning',
  summary: "A control's position, size or colour cannot be worked out.",
  explanation:
    'A default is used. Most often a macro is misspelt, or the header that defines it is not included. ' +
    'It is only a note if the value reads a variable that a script may set, or a config entry that is not ' +
    'loaded.',
  example: `
+ #define MARGIN 0.02
  class Panel {
    idd = 1;
    class Controls {
      class Fuel { type = 0; x = safeZoneX + MARGIN; y = 0.5; w = 0.2; h = 0.05; };
    };
  };`,
};
