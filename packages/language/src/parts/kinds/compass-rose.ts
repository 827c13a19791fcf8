import { definePart } from '../part.ts';
import { length, place } from '../settings.ts';
import { polar, type Stroke, spoke, steps, through } from '../shapes.ts';

const LETTERS: Readonly<Record<number, string>> = { 0: 'N', 90: 'E', 180: 'S', 270: 'W' };
/** In radii of the rose. */
const AIRCRAFT = [
  through(0, -0.13, 0, 0.15),
  through(-0.14, 0.02, 0, -0.04, 0.14, 0.02),
  through(-0.06, 0.15, 0, 0.12, 0.06, 0.15),
];

export const compassRose = definePart({
  name: 'Compass',
  title: 'Compass rose',
  summary: 'A card that turns round the aircraft, so that its heading is at the top.',
  settings: { ...place(0.5, 0.52), radius: length('Radius', 0.2, 0.08, 0.44) },
  sample: () => ({ heading: 38 }),
  draw({ x, y, radius }, rig) {
    const fixed = rig.fixed([x, y]);
    const card = rig.turning('Card', [x, y], {
      source: 'heading',
      min: 0,
      max: 360,
      minAngle: 0,
      maxAngle: -360,
    });
    const scaled = (stroke: Stroke): Stroke => stroke.map(([u, v]) => [u * radius, v * radius]);
    const ticks = steps(0, 350, 35).map((degrees) =>
      spoke(radius * (degrees % 30 ? 0.94 : 0.88), radius, degrees),
    );
    const numbers = steps(0, 330, 11).map((degrees) => {
      const size = radius * (LETTERS[degrees] ? 0.22 : 0.16);
      const where = { at: polar(0.75 * radius, degrees), size, turnDegrees: degrees };
      return [`At${degrees}`, LETTERS[degrees] ?? String(degrees / 10), where] as const;
    });
    return {
      classes: [
        card.line('Ticks', ticks),
        { name: 'Numbers', classes: card.labels(numbers) },
        fixed.line('Aircraft', AIRCRAFT.map(scaled)),
        fixed.polygon('Pointer', [scaled(through(0, -1.02, -0.045, -1.1, 0.045, -1.1))]),
        fixed.text(
          'Value',
          { source: 'heading', sourceLength: 3 },
          { at: [0, -1.21 * radius], size: 0.19 * radius },
        ),
      ],
    };
  },
});
