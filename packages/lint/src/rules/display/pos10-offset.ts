import type { Rule } from '../../rule.ts';
import { spanOf } from '../../subjects/written.ts';

export const pos10Offset: Rule = {
  code: 'pos10-offset',
  level: 'warning',
  summary: '`pos10` looks like an offset from `pos0`.',
  explanation:
    '`pos10` is a position. On a vector bone, a direction 10° right and 10° down falls there, and a horizon ' +
    'bone moves 1/√2 of the way to it for each 10°. Written as an offset it lies above and to the left of ' +
    '`pos0`, and everything on the bone moves the wrong way. Add `pos0` to it.',
  example: `
  class Bones {
    class Path {
      type = vector;
      source = velocity;
      pos0[] = {0.5, 0.5};
-     pos10[] = {0.2, 0.2};
+     pos10[] = {0.7, 0.7};
    };
  };
  class Draw {
    class Marker { type = line; points[] = {{Path, {-0.02, 0}, 1}, {Path, {0.02, 0}, 1}}; };
  };`,

  *checkDrawing({ bones, elements }, unloaded) {
    for (const { node, configClass } of [...bones, ...elements]) {
      if (!('pos10' in node) || ('isSpherical' in node && node.isSpherical)) continue;
      const { pos0, pos10 } = node;
      if (!pos10.every((part, axis) => part > 0 && part < pos0[axis]!)) continue;
      const meant = pos10.map((part, axis) => Number((part + pos0[axis]!).toFixed(4)));
      yield {
        span: spanOf(configClass, 'pos10'),
        message: 'pos10 lies above and to the left of pos0, so directions are mirrored both ways.',
        help: `It is a position, not an offset. Did you mean {${meant.join(', ')}}?`,
        rightValues: { pos10: meant },
        restsOn: unloaded.valuesOf(configClass, 'pos0', 'pos10'),
      };
    }
  },
};
