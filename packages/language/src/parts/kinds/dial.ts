import { definePart } from '../part.ts';
import { motionOf, QUANTITIES, readingOf, sampleOf } from '../quantities.ts';
import { choice, length, number, place } from '../settings.ts';
import { arc, polar, spoke, steps, through } from '../shapes.ts';

export const dial = definePart({
  name: 'Dial',
  title: 'Dial',
  summary: 'A needle on a round scale, over the exact value.',
  settings: {
    shows: choice('Shows', QUANTITIES, 'Engine speed, %'),
    ...place(0.5, 0.5),
    radius: length('Radius', 0.14, 0.05, 0.48),
    sweepDegrees: number('Degrees', 240, 120, 270, 10),
  },
  sample: ({ shows }) => sampleOf(QUANTITIES[shows]),
  draw({ shows, x, y, radius, sweepDegrees }, rig) {
    const shown = QUANTITIES[shows];
    const [min, max, count] = shown.gauge;
    const [first, last] = [-sweepDegrees / 2, sweepDegrees / 2];
    const face = rig.fixed([x, y]);
    const needle = rig.turning('Needle', [x, y], { ...motionOf(shown), minAngle: first, maxAngle: last });
    const ticks = steps(first, last, 2 * count).map((degrees, at) =>
      spoke(radius * (at % 2 ? 0.93 : 0.86), radius, degrees),
    );
    const characters = String(max).length;
    const numbers = steps(min, max, count).map((value, at) => {
      const middle = polar(radius * (characters > 3 ? 0.64 : 0.68), first + (sweepDegrees * at) / count);
      return [
        `Number${at + 1}`,
        String(value),
        { at: middle, size: radius * (characters > 3 ? 0.15 : 0.19) },
      ] as const;
    });
    const blade = through(0, -0.56, 0.04, 0, 0, 0.1, -0.04, 0).map(
      ([u, v]) => [u * radius, v * radius] as const,
    );
    return {
      classes: [
        face.line('Scale', [arc(radius, first, last), ...ticks]),
        { name: 'Numbers', classes: face.labels(numbers) },
        needle.polygon('Needle', [blade]),
        face.text('Value', readingOf(shown), { at: [0, 0.62 * radius], size: 0.34 * radius }),
        face.label('Name', shown.label, { at: [0, 0.9 * radius], size: 0.21 * radius }),
      ],
    };
  },
});
