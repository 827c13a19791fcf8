import type { Rule } from '../../rule.ts';

export const tooManyFaults: Rule = {
  code: 'too-many-faults',
  level: 'note',
  summary: 'There are more faults than are listed.',
  explanation: 'Mend the first ones: the rest often follow from them.',
};
