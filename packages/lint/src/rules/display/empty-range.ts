import type { Bone, Element } from '@boresight/parser';
import type { Rule } from '../../rule.ts';
import { spanOf } from '../../subjects/written.ts';

export const emptyRange: Rule = {
  code: 'empty-range',
  level: 'warning',
  summary: '`min` equals `max`.',
  explanation:
    'A linear or rotational bone then has no travel, and jumps from one end to the other. A text or a ' +
    'scale shows only that one value. Give the two ends of the range, after `sourceScale`.',
  example: `
  class Bones {
    class Needle {
      type = linear;
      source = speed;
      min = 0;
-     max = 0;
+     max = 100;
      minPos[] = {0.2, 0.2};
      maxPos[] = {0.2, 0.8};
    };
  };
  class Draw {
    class Bar { type = line; points[] = {{Needle, {0, 0}, 1}, {Needle, {0.05, 0}, 1}}; };
  };`,

  *checkDrawing({ bones, elements }, unloaded) {
    for (const { node, configClass } of [...bones, ...elements]) {
      if (!('min' in node) || node.min === undefined || node.min !== node.max || isStill(node)) continue;
      // A bound that cannot be read has been reported, and its default stands in.
      if (['min', 'max'].some((name) => configClass.value(name) && configClass.number(name) === undefined))
        continue;
      const isBone = node.type === 'linear' || node.type === 'rotational';
      yield {
        span: spanOf(configClass, 'max', 'min'),
        message: `min and max are both ${node.min}, so ${isBone ? 'the bone has no range to move through' : 'no other value shows'}.`,
        help: 'Give the two ends of the range, after sourceScale.',
        restsOn: unloaded.valuesOf(configClass, 'min', 'max'),
      };
    }
  },
};

/** A bone whose two ends are the same is meant as a constant turn or shift. */
function isStill(node: Bone | Element): boolean {
  if (node.type === 'rotational') return node.minAngle === node.maxAngle;
  return node.type === 'linear' && node.minPos.every((part, axis) => part === node.maxPos[axis]);
}
