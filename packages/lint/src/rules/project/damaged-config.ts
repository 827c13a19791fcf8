import type { Rule } from '../../rule.ts';

export const damagedConfig: Rule = {
  code: 'damaged-config',
  level: 'error',
  summary: 'Part of a `config.bin` cannot be decoded.',
  explanation: 'That class is read as empty. Build or download the addon again.',
};
