import type { NewClass } from '../../edits/text/print.ts';
import { definePart } from '../part.ts';
import { rounded } from '../pen.ts';
import { QUANTITIES, type Quantity, readingOf } from '../quantities.ts';
import type { Rig } from '../rig.ts';
import { choice, length, place } from '../settings.ts';
import { closed, through, widthOfText } from '../shapes.ts';

interface Tape {
  readonly shown: Quantity;
  /** The value between two ticks. */
  readonly step: number;
}

const SPEEDS = {
  Knots: { shown: QUANTITIES['Speed, knots'], step: 10 },
  'km/h': { shown: QUANTITIES['Speed, km/h'], step: 20 },
};
const ALTITUDES = {
  'Feet above the sea': { shown: QUANTITIES['Altitude, feet'], step: 100 },
  'Metres above the sea': { shown: QUANTITIES['Altitude, metres'], step: 20 },
  'Feet above the ground': { shown: QUANTITIES['Radar height, feet'], step: 20 },
  'Metres above the ground': { shown: QUANTITIES['Radar height, metres'], step: 10 },
};

const HEIGHT = length('Height', 0.4, 0.16, 0.9);
const NUMBER_SIZE = 0.03;
const VALUE_SIZE = 0.044;
const HALF_BOX = 0.025;
const NOTCH = 0.016;

export const speedTape = definePart({
  name: 'SpeedTape',
  title: 'Speed tape',
  summary: 'A tape of speeds that runs behind the exact one.',
  settings: { units: choice('Units', SPEEDS, 'Knots'), ...place(0.19, 0.48), height: HEIGHT },
  sample: () => ({ speed: 168 }),
  draw: (values, rig) => ({ classes: uprightTape(SPEEDS[values.units], -1, values, rig) }),
});

export const altitudeTape = definePart({
  name: 'AltitudeTape',
  title: 'Altitude tape',
  summary: 'A tape of heights that runs behind the exact one.',
  settings: { units: choice('Units', ALTITUDES, 'Feet above the sea'), ...place(0.81, 0.48), height: HEIGHT },
  sample: () => ({ altitudeAGL: 840 }),
  draw: (values, rig) => ({ classes: uprightTape(ALTITUDES[values.units], 1, values, rig) }),
});

/** `out` is -1 for a tape whose numbers are on its left, and 1 for one on the right. */
function uprightTape(
  { shown, step }: Tape,
  out: number,
  { x, y, height }: { x: number; y: number; height: number },
  rig: Rig,
): NewClass[] {
  const pen = rig.fixed([x, y]);
  const tickEnd = (tickLength: number): number => rig.beside([x, y], [out * tickLength, 0])[0];
  const label = rig.beside([x, y], [out * 0.028, (height - NUMBER_SIZE) / 2]);
  const align = out < 0 ? 'left' : 'right';
  const tape = {
    type: 'scale',
    ...readingOf(shown),
    min: 0,
    top: y + height / 2,
    center: y,
    bottom: y - height / 2,
    step,
    stepSize: 0.02,
    majorLineEach: 5,
    numberEach: 5,
    width: rig.lineWidth,
    lineXleft: x,
    lineYright: tickEnd(0.01),
    lineXleftMajor: x,
    lineYrightMajor: tickEnd(0.02),
    scale: 1,
    align,
    pos: label,
    right: rig.beside(label, [NUMBER_SIZE, 0]),
    down: rig.beside(label, [0, NUMBER_SIZE]),
  };
  const [near, far] = [out * NOTCH, out * (NOTCH + widthOfText(shown.characters, VALUE_SIZE))];
  const gap = HALF_BOX + 0.004;
  return [
    {
      name: 'Above',
      comment: 'The tape is drawn twice, clipped above the box and below it.',
      properties: { clipTL: [0, 0], clipBR: [1, Math.max(0, rounded(y - gap))] },
      classes: [{ name: 'Tape', properties: tape }],
    },
    {
      name: 'Below',
      parentName: 'Above',
      properties: { clipTL: [0, Math.min(1, rounded(y + gap))], clipBR: [1, 1] },
      classes: [{ name: 'Tape', parentName: 'Tape' }],
    },
    pen.line('Box', [closed(through(0, 0, near, -HALF_BOX, far, -HALF_BOX, far, HALF_BOX, near, HALF_BOX))]),
    pen.text('Value', readingOf(shown), { at: [(near + far) / 2 - out * 0.003, 0], size: VALUE_SIZE }),
    pen.label('Name', shown.label, { at: [0, -height / 2 - 0.034], size: NUMBER_SIZE, align }),
  ];
}
