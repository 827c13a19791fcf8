import type { Vec2 } from '@boresight/parser';
import { definePart } from '../part.ts';
import { motionOf, QUANTITIES, readingOf, sampleOf } from '../quantities.ts';
import { choice, length, place } from '../settings.ts';
import { closed, rectangle, steps, through } from '../shapes.ts';

/** Each turns a length along the bar, and one across it, into x and y. */
const DIRECTIONS = {
  Upwards: ([along, across]: Vec2): Vec2 => [across, -along],
  Rightwards: ([along, across]: Vec2): Vec2 => [along, across],
};
const HALF_FRAME = 0.014;
const HALF_BAR = 0.008;
const TEXT_SIZE = 0.034;

export const barGauge = definePart({
  name: 'Bar',
  title: 'Bar gauge',
  summary: 'A bar that fills its frame, with its name and exact value.',
  settings: {
    shows: choice('Shows', QUANTITIES, 'Fuel, %'),
    direction: choice('Fills', DIRECTIONS, 'Upwards'),
    ...place(0.9, 0.85),
    size: length('Length', 0.16, 0.08, 0.9),
  },
  sample: ({ shows }) => sampleOf(QUANTITIES[shows]),
  draw({ shows, direction, x, y, size }, rig) {
    const [shown, toXy] = [QUANTITIES[shows], DIRECTIONS[direction]];
    const half = size / 2;
    const frame = rig.fixed([x, y]);
    const [empty, full] = [-half, half].map((along) => rig.beside([x, y], toXy([along, 0])));
    const level = rig.sliding('Level', empty!, full!, motionOf(shown));

    const end = half + HALF_FRAME - HALF_BAR;
    const ticks = steps(-half, half, shown.gauge[2]).map((along) =>
      through(along, HALF_FRAME, along, HALF_FRAME + 0.009),
    );
    const outline = [closed(rectangle(-end, -HALF_FRAME, end, HALF_FRAME)), ...ticks];
    const bar = [
      frame.at(toXy([-half, -HALF_BAR])),
      level.at(toXy([0, -HALF_BAR])),
      level.at(toXy([0, HALF_BAR])),
      frame.at(toXy([-half, HALF_BAR])),
    ];
    const [value, name] =
      direction === 'Upwards'
        ? ([{ at: [0, -end - 0.024] }, { at: [0, end + 0.022] }] as const)
        : ([
            { at: [end, -0.038], align: 'left' },
            { at: [-end, -0.036], align: 'right' },
          ] as const);
    return {
      classes: [
        frame.line(
          'Frame',
          outline.map((stroke) => stroke.map(toXy)),
        ),
        { name: 'Level', properties: { type: 'polygon', points: [bar] } },
        frame.text('Value', readingOf(shown), { ...value, size: TEXT_SIZE }),
        frame.label('Name', shown.label, { ...name, size: 0.85 * TEXT_SIZE }),
      ],
    };
  },
});
