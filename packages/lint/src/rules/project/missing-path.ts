import type { Rule } from '../../rule.ts';

export const missingPath: Rule = {
  code: 'missing-path',
  level: 'warning',
  summary: 'A folder or file that the project file names is not on this machine.',
  explanation: "The project is loaded without it. Paths start from the project file's folder.",
  example: {
    'boresight.toml': `
- include = ["header"]
+ include = ["headers"]`,
    'headers/colors.hpp': `
  #define GREEN {0, 1, 0}`,
  },
};
