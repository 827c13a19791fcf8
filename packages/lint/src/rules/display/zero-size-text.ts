import type { Drawing, Point, Scale, Text, Vec2 } from '@boresight/parser';
import type { Rule } from '../../rule.ts';
import { offsetBetween, placementOf, unknownBoneOf } from '../../subjects/placement.ts';
import { isPlaceholder } from '../../subjects/reach.ts';
import { spanOf } from '../../subjects/written.ts';

/** In display units, or their square. Far below a pixel, and above the rounding of 32-bit numbers. */
const NOTHING = 1e-7;

export const zeroSizeText: Rule = {
  code: 'zero-size-text',
  level: 'warning',
  summary: "A text's box has no width or no height.",
  explanation:
    '`right` and `down` are points, not sizes: their distances from `pos` give the letters their width ' +
    'and height. If either is at `pos`, or all three are in line, nothing shows.',
  example: `
  class Bones {};
  class Draw {
    class Speed {
      type = text;
      source = speed;
      pos[] = {{0.2, 0.5}, 1};
-     right[] = {{0.2, 0.5}, 1};
+     right[] = {{0.25, 0.5}, 1};
      down[] = {{0.2, 0.55}, 1};
    };
  };`,

  *checkDrawing({ configClass: holder, drawing, elements }, unloaded) {
    for (const { node, configClass } of elements) {
      if (node.type !== 'text' && (node.type !== 'scale' || node.numberEach === 0)) continue;
      if (node.type === 'text' && isPlaceholder(node)) continue;
      const flaw = flawOf(sidesOf(node, drawing));
      if (!flaw) continue;
      yield {
        span: spanOf(configClass, flaw.corner),
        message: flaw.message,
        help: 'Put right one line height along the text from pos, and down one line height below it.',
        restsOn:
          unloaded.valuesOf(configClass, 'pos', 'right', 'down') ?? unknownBoneOf(node, holder, unloaded),
      };
    }
  },
};

function flawOf([right, down]: readonly (Vec2 | undefined)[]):
  | { corner: string; message: string }
  | undefined {
  if (right && Math.hypot(...right) < NOTHING)
    return { corner: 'right', message: 'right is at pos, so the text has no width.' };
  if (down && Math.hypot(...down) < NOTHING)
    return { corner: 'down', message: 'down is at pos, so the text has no height.' };
  if (!right || !down || Math.abs(right[0] * down[1] - right[1] * down[0]) >= NOTHING) return undefined;
  return { corner: 'down', message: 'pos, right and down are in line, so the text has no height.' };
}

/** From `pos` to `right` and to `down`, where that is the same in every state. */
function sidesOf(node: Text | Scale, { bones }: Drawing): (Vec2 | undefined)[] {
  if (node.type === 'scale')
    return [node.right, node.down].map(([x, y]) => [x - node.pos[0], y - node.pos[1]]);
  const pos = placementOf(node.pos, bones);
  return [node.right, node.down].map((corner) => {
    if (pos) return offsetBetween(pos, placementOf(corner, bones));
    return isSameChain(node.pos, corner) ? [0, 0] : undefined;
  });
}

const isSameChain = (one: Point, other: Point): boolean =>
  one.length > 0 && JSON.stringify(one) === JSON.stringify(other);
