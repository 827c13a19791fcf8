import { COUNT_NAMES } from '@boresight/display';
import type { Rule } from '../../rule.ts';
import { whereSeen } from '../../subjects/display.ts';

export const overBudget: Rule = {
  code: 'over-budget',
  level: 'error',
  summary: "A display draws more than the project's budget allows.",
  explanation:
    '`[budget]` in the project file sets the most `conditions`, `points`, `texts` and `textures` in one ' +
    'frame of one display, as the profiler counts them. The default state and every page are counted.',
  example: {
    'config.cpp': `
  class Bones {};
  class Draw {
    class Bar {
      type = line;
-     points[] = {{{0.4, 0.5}, 1}, {{0.5, 0.5}, 1}, {{0.6, 0.5}, 1}};
+     points[] = {{{0.4, 0.5}, 1}, {{0.6, 0.5}, 1}};
    };
  };`,
    'boresight.toml': `
  [budget]
  points = 2`,
  },

  *checkDisplay(subject) {
    const { budget } = subject.project.workspace.settings;
    for (const counted of COUNT_NAMES) {
      const most = budget[counted];
      if (most === undefined) continue;
      const peak = subject.peakOf(counted);
      if (peak.count <= most) continue;
      yield {
        span: subject.display.span,
        message: `This display has ${peak.count} ${counted} ${whereSeen(peak)}, and the budget is ${most}.`,
        help: 'boresight profile shows which groups hold them.',
        // What is not loaded can only add to the count.
        restsOn: undefined,
      };
    }
  },
};
