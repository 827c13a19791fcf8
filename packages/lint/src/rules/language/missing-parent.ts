import type { Rule } from '../../rule.ts';

export const missingParent: Rule = {
  code: 'missing-parent',
  level: 'note',
  summary: 'A parent class is declared, but nothing that is loaded defines it.',
  explanation:
    'Nothing is inherited from it. That is normal for a class of the game. To use what it holds, load the ' +
    'game with `--game`, or its mod with `--mod`.',
  example: `
- class BaseHUD;
+ class BaseHUD { color[] = {0, 1, 0}; };
  class MFD {
    class HUD: BaseHUD { class Bones {}; class Draw {}; };
  };`,
};
