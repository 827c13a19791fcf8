import type { Rule } from '../../rule.ts';

export const unreadableModel: Rule = {
  code: 'unreadable-model',
  level: 'warning',
  summary: "A vehicle's model is damaged, encrypted or of an unknown version.",
  explanation:
    'Its memory points cannot be read, so they are not checked, and give no aspect. The aspect can be set ' +
    'under `[aspect]` in the project file.',
};
