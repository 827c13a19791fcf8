import type { Rule } from '../../rule.ts';

export const unclosedClass: Rule = {
  code: 'unclosed-class',
  level: 'error',
  summary: 'A class has no closing `}`.',
  explanation: 'What follows it may end up inside it, and so go missing from where it was meant to be.',
  example: `
  class Jet {
    maxSpeed = 900;
+ };`,
};
