import type { Rule } from '../../rule.ts';

export const missingInclude: Rule = {
  code: 'missing-include',
  level: 'warning',
  summary: 'An included file cannot be found.',
  explanation:
    'Reading goes on without it, so its macros are unknown. If it belongs to the game or another mod, ' +
    'name the folder that holds it with `--include`. It is only a note where a built-in stand-in takes ' +
    "its place, or where it is the game's or a required mod's and no fault follows from it. It is an " +
    "error where it is the project's own and the config cannot be read without it.",
  example: {
    'config.cpp': `
- #include "color.hpp"
+ #include "colors.hpp"`,
    'colors.hpp': `
  #define GREEN {0, 1, 0}`,
  },
};
