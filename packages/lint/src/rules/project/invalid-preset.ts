import type { Rule } from '../../rule.ts';

export const invalidPreset: Rule = {
  code: 'invalid-preset',
  level: 'error',
  summary: 'The preset is not a mod list from the Arma 3 Launcher.',
  explanation: 'No mods are loaded from it. Export the list from the Mods page of the Arma 3 Launcher.',
};
