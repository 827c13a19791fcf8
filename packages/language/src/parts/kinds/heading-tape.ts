import { definePart } from '../part.ts';
import { rounded } from '../pen.ts';
import { length, number, place } from '../settings.ts';
import { closed, through } from '../shapes.ts';

const TICK_DEGREES = 5;
const NUMBER_SIZE = 0.034;

export const headingTape = definePart({
  name: 'HeadingTape',
  title: 'Heading tape',
  summary: 'A tape of headings in tens of degrees, over the exact one.',
  settings: {
    ...place(0.5, 0.095),
    width: length('Width', 0.46, 0.2, 1),
    spanDegrees: number('Degrees', 50, 20, 90, 10),
  },
  sample: () => ({ heading: 352 }),
  draw({ x, y, width, spanDegrees }, rig) {
    const pen = rig.fixed([x, y]);
    const left = rig.beside([x, y], [-width / 2, -0.026 - NUMBER_SIZE]);
    const tape = {
      type: 'scale',
      source: 'heading',
      sourceScale: 0.1,
      sourceLength: 2,
      NeverEatSeaWeed: 1,
      horizontal: 1,
      top: left[0],
      center: x,
      bottom: rig.beside([x, y], [width / 2, 0])[0],
      step: TICK_DEGREES / 10,
      stepSize: rounded(rig.across((width * TICK_DEGREES) / spanDegrees)),
      majorLineEach: 2,
      numberEach: 2,
      width: rig.lineWidth,
      lineXleft: y - 0.011,
      lineYright: y,
      lineXleftMajor: y - 0.021,
      lineYrightMajor: y,
      scale: 1,
      align: 'center',
      pos: left,
      right: rig.beside(left, [NUMBER_SIZE, 0]),
      down: rig.beside(left, [0, NUMBER_SIZE]),
    };
    const pointer = through(
      0,
      0.007,
      0.011,
      0.021,
      0.04,
      0.021,
      0.04,
      0.065,
      -0.04,
      0.065,
      -0.04,
      0.021,
      -0.011,
      0.021,
    );
    return {
      classes: [
        {
          name: 'Tape',
          comment: 'A scale hangs on no bone: its places are on the display itself.',
          properties: tape,
        },
        pen.line('Box', [closed(pointer)]),
        pen.text('Value', { source: 'heading', sourceLength: 3 }, { at: [0, 0.043], size: 0.04 }),
      ],
    };
  },
});
