import type { Rule } from '../../rule.ts';

export const tooManyTicks: Rule = {
  code: 'too-many-ticks',
  level: 'error',
  summary: 'A scale is past [the limit](limits.md) on ticks.',
  explanation:
    'It is not drawn. `stepSize` is the distance between two ticks on the display, and `step` the ' +
    'difference between their values.',
  example: `
  class Bones {};
  class Draw {
    class Speed {
      type = scale;
      source = speed;
      top = 0.8; center = 0.5; bottom = 0.2;
      pos[] = {0.1, 0.78}; right[] = {0.14, 0.78}; down[] = {0.1, 0.82};
      step = 10; numberEach = 2;
-     stepSize = 0.00005;
+     stepSize = 0.05;
    };
  };`,
};
