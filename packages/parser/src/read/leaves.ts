import type { Lettering, Line, Polygon, PylonIcon, Text } from '../scene.ts';
import { LINE, POLYGON, PYLON_ICON, TEXT } from '../spec/elements.ts';
import { LETTERING } from '../spec/properties.ts';
import { unknownAlign } from './faults.ts';
import type { Fields } from './fields.ts';
import { readReading } from './reading.ts';
import type { Surroundings } from './surroundings.ts';

export const readLine = (fields: Fields, path: string, { rig, width }: Surroundings): Line => ({
  type: 'line',
  path,
  width: fields.number(LINE.width, width),
  lineType: fields.option(LINE.lineType) as Line['lineType'],
  points: rig.points(fields, LINE.points),
});

export const readText = (fields: Fields, path: string, { rig, font }: Surroundings): Text => ({
  type: 'text',
  path,
  reading: readReading(fields, TEXT.source),
  text: fields.text(TEXT.text),
  pos: rig.point(fields, TEXT.pos),
  right: rig.point(fields, TEXT.right),
  down: rig.point(fields, TEXT.down),
  ...readLettering(fields, font),
});

export const readPolygon = (fields: Fields, path: string, { rig }: Surroundings): Polygon => ({
  type: 'polygon',
  path,
  texture: fields.text(POLYGON.texture)?.trim() || undefined,
  faces: rig.faces(fields, POLYGON.points),
});

export const readPylonIcon = (fields: Fields, path: string, { rig, font }: Surroundings): PylonIcon => ({
  type: 'pylonicon',
  path,
  pos: rig.point(fields, PYLON_ICON.pos),
  pylon: fields.number(PYLON_ICON.pylon),
  name: fields.text(PYLON_ICON.name)?.trim().toLowerCase() ?? '',
  font,
});

export const readLettering = (fields: Fields, font: string): Lettering => ({
  font,
  align: readAlign(fields),
  precision: fields.number(LETTERING.sourcePrecision),
  length: fields.number(LETTERING.sourceLength),
  min: fields.bound(LETTERING.min),
  max: fields.bound(LETTERING.max),
});

function readAlign(fields: Fields): Lettering['align'] {
  const { align } = LETTERING;
  const written = fields.text(align);
  const word = written.trim().toLowerCase();
  const choice = align.choices.find((known) => known === word);
  if (!choice) fields.report(unknownAlign(fields.value(align)!, written, align.choices));
  return choice ?? align.default;
}
