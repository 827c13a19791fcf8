import type { Scale } from '../scene.ts';
import { READING, STROKE } from '../spec/properties.ts';
import { SCALE } from '../spec/scale.ts';
import { error } from './faults.ts';
import type { Fields } from './fields.ts';
import { readLettering } from './leaves.ts';
import { readReading } from './reading.ts';
import type { Surroundings } from './surroundings.ts';

const MOST_TICKS = 1000;
const COMPASS_POINTS = [0, 4, 8] as const;

export function readScale(fields: Fields, path: string, { font, width }: Surroundings): Scale {
  const scale: Scale = {
    type: 'scale',
    path,
    reading: readReading(fields, READING.source),
    isHorizontal: fields.boolean(SCALE.horizontal),
    width: fields.number(STROKE.width, width),
    top: fields.number(SCALE.top),
    center: fields.number(SCALE.center),
    bottom: fields.number(SCALE.bottom),
    step: fields.number(SCALE.step),
    stepSize: fields.number(SCALE.stepSize),
    minorTick: [fields.number(SCALE.lineXleft), fields.number(SCALE.lineYright)],
    majorTick: [fields.number(SCALE.lineXleftMajor), fields.number(SCALE.lineYrightMajor)],
    majorLineEach: fields.number(SCALE.majorLineEach),
    numberEach: fields.number(SCALE.numberEach),
    compassPoints: COMPASS_POINTS[fields.option(SCALE.NeverEatSeaWeed)]!,
    pos: fields.pair(SCALE.pos),
    right: fields.pair(SCALE.right),
    down: fields.pair(SCALE.down),
    ...readLettering(fields, font),
  };
  checkTicks(scale, fields);
  return scale;
}

/** Such a scale stays in the scene, where the engine refuses it and can say why. */
function checkTicks({ top, bottom, step, stepSize }: Scale, fields: Fields): void {
  if (step === 0) {
    const message = 'With a step of 0, this scale is not drawn.';
    fields.report(error('malformed-value', fields.value(SCALE.step)!, message, SCALE.step.summary));
  }
  if (Math.abs((bottom - top) / stepSize) <= MOST_TICKS) return;
  const message = `This scale is past the limit of ${MOST_TICKS} ticks, and is not drawn.`;
  const help = 'Raise stepSize, the distance between two ticks on the display.';
  fields.report(error('too-many-ticks', fields.value(SCALE.stepSize) ?? fields.config, message, help));
}
