import { type Box, bonesUsedBy, type Drawing, type Element } from '@boresight/parser';
import type { Rule } from '../../rule.ts';
import type { Part } from '../../subjects/drawing.ts';
import { unknownBoneOf } from '../../subjects/placement.ts';
import { reachOfElement } from '../../subjects/reach.ts';
import { spanOf } from '../../subjects/written.ts';

const WHOLE_DISPLAY: Box = [0, 0, 1, 1];
const EVERYWHERE: Box = [-Infinity, -Infinity, Infinity, Infinity];

export const outsideClip: Rule = {
  code: 'outside-clip',
  level: 'warning',
  summary: 'An element lies outside its clip in every state.',
  explanation:
    'Nothing of it is ever seen. Clips nest, starting from the whole display, and `clipTL` must lie above ' +
    'and to the left of `clipBR`. Only points on fixed and linear bones are judged. Tapes often carry ' +
    'spare marks past their ends, so an element that moves is only a note.',
  example: `
  class Bones {};
  class Draw {
    class TopHalf {
      clipTL[] = {0, 0};
      clipBR[] = {1, 0.5};
-     class Bar { type = line; points[] = {{{0.4, 0.7}, 1}, {{0.6, 0.7}, 1}}; };
+     class Bar { type = line; points[] = {{{0.4, 0.3}, 1}, {{0.6, 0.3}, 1}}; };
    };
  };`,

  *checkDrawing({ configClass: holder, display, drawing, elements }, unloaded) {
    // A pylon icon is placed by the display that shows it, and parallax brings in what lies beside the glass.
    if (!display) return;
    const clips = new Map<Part | undefined, Box>([
      [undefined, display.scene.hasParallax ? EVERYWHERE : WHOLE_DISPLAY],
    ]);
    for (const part of elements) {
      const { node, configClass, outer } = part;
      const around = clips.get(outer);
      if (!around) continue;
      if (node.type === 'group') {
        const clip = intersection(around, node.clip ?? EVERYWHERE);
        if (!isEmpty(clip)) clips.set(part, clip);
        else {
          const message = 'This clip lets nothing through, so nothing in the group shows.';
          const help = 'Put clipTL above and to the left of clipBR, and inside the clips round it.';
          yield {
            span: spanOf(configClass, 'clipTL', 'clipBR'),
            message,
            help,
            restsOn: unloaded.valuesOf(configClass, 'clipTL', 'clipBR'),
          };
        }
      } else if (isOutside(node, around, drawing)) {
        const [left, top, right, bottom] = around.map((edge) => Number(edge.toFixed(3)));
        yield {
          span: configClass,
          message: `This ${node.type} always lies outside ${around === WHOLE_DISPLAY ? 'the display' : 'its clip'}, so it never shows.`,
          help: `Move it within {${left}, ${top}} to {${right}, ${bottom}}.`,
          isDoubtful: bonesUsedBy(node).some((name) => drawing.bones[name]?.type === 'linear'),
          restsOn:
            unknownBoneOf(node, holder, unloaded) ??
            (isOutside(node, WHOLE_DISPLAY, drawing)
              ? unloaded.valuesOf(holder, 'enableParallax')
              : undefined),
        };
      }
    }
  },
};

function isOutside(element: Element, [left, top, right, bottom]: Box, { bones }: Drawing): boolean {
  const reach = reachOfElement(element, bones);
  return reach !== undefined && (reach[2] < left || reach[3] < top || reach[0] > right || reach[1] > bottom);
}

const intersection = (a: Box, b: Box): Box =>
  b === EVERYWHERE
    ? a
    : [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];

const isEmpty = ([left, top, right, bottom]: Box): boolean => left >= right || top >= bottom;
