import type { Rule } from '../../rule.ts';

export const inheritanceCycle: Rule = {
  code: 'inheritance-cycle',
  level: 'error',
  summary: 'A class inherits from itself through its parents.',
  explanation:
    'It is read without a parent. A cycle takes two definitions of one class, most often when an addon ' +
    'patches another and names a different parent.',
  example: {
    'base/config.cpp': `
  class CfgPatches { class Base { requiredAddons[] = {}; }; };
  class Day { class Bones {}; class Draw {}; };
  class Night: Day {};`,
    'patch/config.cpp': `
  class CfgPatches { class Patch { requiredAddons[] = {"Base"}; }; };
- class Night;
- class Day: Night {};
+ class Day {};`,
  },
};
