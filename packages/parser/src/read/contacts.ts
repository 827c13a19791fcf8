import type { Line, Radar, Sensor } from '../scene.ts';
import { RADAR, SENSOR } from '../spec/contacts.ts';
import { constant } from './expressions.ts';
import type { Fields } from './fields.ts';
import { readProjection } from './reading.ts';
import type { Surroundings } from './surroundings.ts';

export const readRadar = (
  fields: Fields,
  { rig, width }: Surroundings,
): Omit<Radar, 'type' | 'path' | 'symbols'> => ({
  ...readProjection(fields),
  width: fields.number(RADAR.width, width),
  points: rig.points(fields, RADAR.points),
});

export const readSensor = (
  fields: Fields,
  { rig, width }: Surroundings,
): Omit<Sensor, 'type' | 'path' | 'symbols'> => ({
  pos: rig.point(fields, SENSOR.pos),
  down: rig.point(fields, SENSOR.down),
  rangeMetres: fields.expression(SENSOR.range) ?? constant(SENSOR.range.default),
  showTargetTypes: fields.number(SENSOR.showTargetTypes),
  width: fields.number(SENSOR.width, width),
  sensorLineType: fields.option(SENSOR.sensorLineType) as Line['lineType'],
  sensorLineWidth: fields.number(SENSOR.sensorLineWidth),
  targetLineLength: fields.number(SENSOR.targetLineLength),
  targetLineWidth: fields.number(SENSOR.targetLineWidth),
});
