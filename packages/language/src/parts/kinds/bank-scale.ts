import { RADIANS_PER_DEGREE } from '@boresight/base';
import { definePart } from '../part.ts';
import { rounded } from '../pen.ts';
import { choice, length, place } from '../settings.ts';
import { spoke, through } from '../shapes.ts';

const SIDES = { Below: 180, Above: 0 };
const RANGES = { '45°': [10, 20, 30, 45], '60°': [10, 20, 30, 45, 60] };

export const bankScale = definePart({
  name: 'Bank',
  title: 'Bank scale',
  summary: 'A pointer that stays upright in the world, against marks of bank.',
  settings: {
    side: choice('Marks', SIDES, 'Below'),
    range: choice('Up to', RANGES, '45°'),
    ...place(0.5, 0.66),
    radius: length('Radius', 0.24, 0.06, 0.48),
  },
  sample: () => ({ roll: 16 }),
  draw({ side, range, x, y, radius }, rig) {
    const [level, marks] = [SIDES[side], RANGES[range]];
    const most = marks.at(-1)!;
    const ticks = [...marks.map((bank) => -bank).reverse(), 0, ...marks].map((bank) =>
      spoke(radius, radius + (bank % 30 === 0 ? 0.026 : 0.014), level + bank),
    );
    const scale = rig.fixed([x, y]);
    const pointer = rig.turning('Pointer', [x, y], {
      source: 'horizonBank',
      min: rounded(-most * RADIANS_PER_DEGREE),
      max: rounded(most * RADIANS_PER_DEGREE),
      minAngle: level + most,
      maxAngle: level - most,
    });
    const [tip, base] = [0.006 - radius, 0.028 - radius];
    return {
      classes: [
        scale.line('Marks', ticks),
        pointer.polygon('Pointer', [through(0, tip, 0.012, base, -0.012, base)]),
      ],
    };
  },
});
