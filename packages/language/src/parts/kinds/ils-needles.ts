import { definePart } from '../part.ts';
import { length, place } from '../settings.ts';
import { diamond, moved, polar, through } from '../shapes.ts';

export const ilsNeedles = definePart({
  name: 'Landing',
  title: 'ILS needles',
  summary: 'Two needles that cross on the glide path: fly towards them. The outer dots are 3 degrees off.',
  settings: { ...place(0.5, 0.48), reach: length('Reach', 0.1, 0.04, 0.3) },
  sample: () => ({ ils: 1, ilsDirection: '1,-0.8' }),
  draw({ x, y, reach }, rig) {
    const pos0 = [x, y] as const;
    const scale = rig.fixed(pos0);
    const comment = 'Each needle has no span on the other axis, so it only slides one way.';
    const localiser = rig.bone(
      'Localiser',
      { type: 'ils', pos0, pos3: rig.beside(pos0, [reach, 0]) },
      { comment },
    );
    const glideSlope = rig.bone('GlideSlope', { type: 'ils', pos0, pos3: rig.beside(pos0, [0, reach]) });
    const limits = [-reach, reach].flatMap((offset) => rig.beside(pos0, [offset, offset]));
    const stops = rig.bone('Stops', { type: 'limit', limits });
    const dots = [0, 90, 180, 270].flatMap((degrees) =>
      [reach / 2, reach].map((radius) => moved(diamond(0.005), polar(radius, degrees))),
    );
    const half = 0.85 * reach;
    return {
      properties: { condition: 'ils' },
      classes: [
        scale.polygon('Dots', dots),
        rig.limited(localiser, stops).line('Localiser', [through(0, -half, 0, half)]),
        rig.limited(glideSlope, stops).line('GlideSlope', [through(-half, 0, half, 0)]),
      ],
    };
  },
});
