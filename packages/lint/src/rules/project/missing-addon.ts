import type { Rule } from '../../rule.ts';

export const missingAddon: Rule = {
  code: 'missing-addon',
  level: 'note',
  summary: 'An addon requires another that is not loaded.',
  explanation: 'Its classes are unknown, so nothing is inherited from them. Load its mod with `--mod`.',
  example: `
- class CfgPatches { class Jet { requiredAddons[] = {"other_mod"}; }; };
+ class CfgPatches { class Jet { requiredAddons[] = {}; }; };`,
};
