import type { Rule } from '../../rule.ts';

export const invalidSetting: Rule = {
  code: 'invalid-setting',
  level: 'error',
  summary: 'A line or a key of `boresight.toml` is faulty.',
  explanation:
    'The rest of [the project file](project-file.md) still applies. A code under `[lint]` that no rule ' +
    'has is only a warning.',
  example: {
    'boresight.toml': `
  [lint]
- unused-bone = "of"
+ unused-bone = "off"`,
  },
};
