import type { Rule } from '../../rule.ts';

export const severalMissions: Rule = {
  code: 'several-missions',
  level: 'warning',
  summary: 'The folder holds several missions.',
  explanation:
    'Only the first is loaded, since their classes would clash. Open the folder of the one that you want.',
};
