import type { Rule } from '../../rule.ts';

export const unknownLanguage: Rule = {
  code: 'unknown-language',
  level: 'warning',
  summary: "The chosen language is not one of the game's.",
  explanation: 'It is used all the same, so most texts fall back to English.',
  example: {
    'boresight.toml': `
- language = "Germen"
+ language = "German"`,
  },
};
