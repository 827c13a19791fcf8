import type { Rule } from '../../rule.ts';

export const unreadableFile: Rule = {
  code: 'unreadable-file',
  level: 'warning',
  summary: 'A file or an archive cannot be read.',
  explanation:
    'It is damaged, encrypted, locked or past [a limit](limits.md), and the project is loaded without it.',
};
