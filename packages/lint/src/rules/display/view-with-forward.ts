import { type Drawing, findSource, type Point, pointsOf } from '@boresight/parser';
import type { Rule } from '../../rule.ts';
import { spanOf } from '../../subjects/written.ts';

export const viewWithForward: Rule = {
  code: 'view-with-forward',
  level: 'warning',
  summary: 'A point adds a `…ToView` bone to a `forward` bone.',
  explanation:
    '`velocityToView`, `targetToView` and their like already allow for where the head is turned. ' +
    '`forward` allows for it again, so the symbol drifts off as the pilot looks round. Use the `…ToView` ' +
    'source alone.',
  example: `
  class Bones {
-   class Nose { type = vector; source = forward; pos0[] = {0, 0}; pos10[] = {0.2, 0.2}; };
    class Path { type = vector; source = velocityToView; pos0[] = {0.5, 0.5}; pos10[] = {0.7, 0.7}; };
  };
  class Draw {
    class Marker {
      type = line;
-     points[] = {{Nose, 1, Path, {-0.02, 0}, 1}, {Nose, 1, Path, {0.02, 0}, 1}};
+     points[] = {{Path, {-0.02, 0}, 1}, {Path, {0.02, 0}, 1}};
    };
  };`,

  *checkDrawing({ drawing: { bones }, elements }) {
    if (!Object.values(bones).some((bone) => bone.type === 'vector' && bone.source?.name === 'forward'))
      return;
    for (const { node, configClass } of elements) {
      const chains = pointsOf(node).map((point) => sourcesAddedIn(point, bones));
      const [source] = chains
        .filter((names) => names.includes('forward'))
        .flat()
        .filter((name) => name.endsWith('toview'));
      if (source === undefined) continue;
      yield {
        span: spanOf(configClass, 'points', 'pos'),
        message: `${findSource(source)?.name} already follows the view, so adding forward turns it twice.`,
        help: 'Take the forward bone out of the point.',
        restsOn: undefined,
      };
    }
  },
};

/** Taking `forward` away is sound: it leads from the view back to the nose. */
function sourcesAddedIn(point: Point, bones: Drawing['bones']): string[] {
  return point.flatMap(({ bone: name, weight }) => {
    const bone = name === undefined ? undefined : bones[name];
    return bone?.type === 'vector' && bone.source && weight > 0 ? bone.source.name : [];
  });
}
