import type { Rule } from '../../rule.ts';

export const includeCycle: Rule = {
  code: 'include-cycle',
  level: 'error',
  summary: 'Files include each other in a cycle.',
  explanation: 'The include that closes the cycle is left out. Remove it, or guard the file with `#ifndef`.',
  example: {
    'config.cpp': `
  #include "colors.hpp"`,
    'colors.hpp': `
- #include "config.cpp"
  #define GREEN {0, 1, 0}`,
  },
};
