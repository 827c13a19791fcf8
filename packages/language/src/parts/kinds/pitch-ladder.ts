import { clamp } from '@boresight/base';
import type { NewClass } from '../../edits/text/print.ts';
import { definePart } from '../part.ts';
import { type Pen, rounded } from '../pen.ts';
import { choice, length, number } from '../settings.ts';
import { type Stroke, through } from '../shapes.ts';

const SPACINGS = { 'Every 5°': 5, 'Every 10°': 10 };
/** Steeper than this, every 10 degrees is enough. */
const FINE_UP_TO_DEGREES = 20;
const DASHED = 2;
const TIP = 0.016;
const NUMBER_SIZE = 0.03;

export const pitchLadder = definePart({
  name: 'Ladder',
  title: 'Pitch ladder',
  summary: 'Rungs that lie on the world. Their tips point to the horizon, and those below it are dashed.',
  settings: {
    spacing: choice('Rungs', SPACINGS, 'Every 5°'),
    steepestDegrees: number('Up to', 80, 10, 80, 10),
    width: length('Width', 0.3, 0.12, 0.6),
    height: length('Height', 0.58, 0.2, 1),
  },
  sample: () => ({ pitch: 1, roll: 12 }),
  draw({ spacing, steepestDegrees, width, height }, rig) {
    const { pos0, pos10 } = rig.optics();
    const horizon = rig.bone(
      'Horizon',
      {
        type: rig.target.isHelmet ? 'horizonToView' : 'horizon',
        angle: 0,
        pos0: pos0.map(rounded),
        pos10: pos10.map((end, axis) => rounded(pos0[axis]! + Math.SQRT2 * (end - pos0[axis]!))),
      },
      {
        comment:
          "The game shrinks a horizon bone by the root of 2, so its span is 1.414 times a vector bone's.",
      },
    );
    const penOn = (bone: string): Pen => rig.pen(bone, [rig.across(Math.SQRT2), Math.SQRT2]);
    const rungs = anglesOf(SPACINGS[spacing], steepestDegrees).map((angle) => {
      const name = angle > 0 ? `Up${angle}` : `Down${-angle}`;
      return rung(name, angle, width / 2, penOn(rig.bone(name, { angle }, { parentName: horizon })));
    });
    const corner = (side: number): number[] =>
      rig.beside([pos0[0], 0.48], [side * 0.93 * width, (side * height) / 2]).map((one) => clamp(one, 0, 1));
    return {
      properties: { clipTL: corner(-1), clipBR: corner(1) },
      classes: [penOn(horizon).line('Horizon', bothSides(through(0.2 * width, 0, 1.4 * width, 0))), ...rungs],
    };
  },
});

function anglesOf(spacing: number, steepest: number): number[] {
  const angles: number[] = [];
  for (let angle = spacing; angle <= steepest; angle += angle < FINE_UP_TO_DEGREES ? spacing : 10)
    angles.push(angle, -angle);
  return angles;
}

const bothSides = (right: Stroke): Stroke[] => [right.map(([x, y]) => [-x, y]), right];

function rung(name: string, angle: number, end: number, pen: Pen): NewClass {
  const tip = Math.sign(angle) * TIP;
  const words = String(angle);
  return {
    name,
    classes: [
      pen.line(
        'Bars',
        bothSides(through(end, tip, end, 0, 0.4 * end, 0)),
        angle < 0 ? { lineType: DASHED } : {},
      ),
      ...pen.labels([
        ['Left', words, { at: [-end - 0.01, tip / 2], size: NUMBER_SIZE, align: 'left' }],
        ['Right', words, { at: [end + 0.01, tip / 2], size: NUMBER_SIZE, align: 'right' }],
      ]),
    ],
  };
}
