import type { Rule } from '../../rule.ts';

export const addonCycle: Rule = {
  code: 'addon-cycle',
  level: 'warning',
  summary: 'Addons require each other in a cycle.',
  explanation:
    'No load order satisfies them all, so which one patches the other is left to chance. Take one out of ' +
    "the other's `requiredAddons`.",
  example: {
    'jet/config.cpp': `
  class CfgPatches { class Jet { requiredAddons[] = {"Weapons"}; }; };`,
    'weapons/config.cpp': `
- class CfgPatches { class Weapons { requiredAddons[] = {"Jet"}; }; };
+ class CfgPatches { class Weapons { requiredAddons[] = {}; }; };`,
  },
};
