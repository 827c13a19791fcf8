import type { Rule } from '../../rule.ts';

export const missingMod: Rule = {
  code: 'missing-mod',
  level: 'warning',
  summary: 'A mod that should be loaded holds no addons, or one in a preset is not installed.',
  explanation: 'The project is loaded without it. Name the folder that holds `addons`, such as `@my_mod`.',
  example: {
    'boresight.toml': `
- mods = ["../mods/@weapons/docs"]
+ mods = ["../mods/@weapons"]`,
    '../mods/@weapons/addons/main/config.cpp': `
  class CfgPatches { class Weapons {}; };`,
    '../mods/@weapons/docs/readme.txt': `
  Rockets and pods.`,
  },
};
