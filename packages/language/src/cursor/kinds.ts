import type { ConfigClass } from '@boresight/config';
import { type ControlProperty, type ControlSpec, controlSpecOf } from '@boresight/gui';
import { CLASSES, type ClassSpec, findClassSpec, isNamed, type PropertySpec } from '@boresight/parser';
import type { Spot } from './spot.ts';

/** A row of either spec table: that of MFDs or that of controls. */
export type Kind = ClassSpec | ControlSpec;
export type PropertyRow = PropertySpec | ControlProperty;

export const isOfMfd = <Row extends Kind | PropertyRow>(
  row: Row,
): row is Extract<Row, ClassSpec | PropertySpec> => 'evidence' in row;

/** Until a bone has a known type, that is all that it takes. */
const UNTYPED_BONE: ClassSpec = {
  ...CLASSES.find(({ role }) => role === 'bone')!,
  name: 'bone',
  summary: 'A bone whose type is not known.',
  properties: CLASSES.find(({ role }) => role === 'bone')!.properties.filter(({ name }) => name === 'type'),
};

const isInDraw = (configClass: ConfigClass | undefined): boolean =>
  configClass !== undefined && (isNamed(configClass, 'Draw') || isInDraw(configClass.outer));

/** What a class is, by where it stands and by the type that it has or inherits. */
export function kindOf(configClass: ConfigClass): Kind | undefined {
  const { outer } = configClass;
  const type = configClass.text('type');
  if (isNamed(outer, 'Bones')) return findClassSpec('bone', type) ?? UNTYPED_BONE;
  if (isInDraw(configClass)) return findClassSpec('element', type) ?? findClassSpec('element');
  if (isDrawing(configClass) || isNamed(outer, 'MFD')) return findClassSpec('display');
  if (outer && isNamed(configClass, 'material') && isDrawing(outer)) return findClassSpec('material');
  if (isNamed(outer, 'CfgVehicles')) return findClassSpec('vehicle');
  // A template, which stands outside any display.
  const template = type && (findClassSpec('element', type) ?? findClassSpec('bone', type));
  return template || controlSpecOf(configClass);
}

const isDrawing = (configClass: ConfigClass): boolean =>
  Boolean(configClass.child('Draw') ?? configClass.child('Bones'));

/** The display or pylon icon whose bones a class can name. */
export function drawingOf(configClass: ConfigClass | undefined): ConfigClass | undefined {
  if (!configClass) return undefined;
  return configClass.child('Bones') && !isInDraw(configClass) ? configClass : drawingOf(configClass.outer);
}

export function rowOf(holder: ConfigClass, property: string): PropertyRow | undefined {
  const key = property.toLowerCase();
  return kindOf(holder)?.properties.find(({ name }) => name.toLowerCase() === key);
}

/** Of the property whose value the spot is in. */
export const valueRowAt = ({ holder, part }: Spot): PropertyRow | undefined =>
  part.is === 'value' ? rowOf(holder, part.property.name) : undefined;

export const holdsPoints = (row: PropertyRow | undefined): boolean =>
  row?.type === 'point' || row?.type === 'points' || row?.type === 'faces';

export const holdsExpression = (row: PropertyRow | undefined): boolean =>
  row !== undefined && isOfMfd(row) && (row.type === 'expression' || row.type === 'color');

const ARRAYS: readonly PropertyRow['type'][] = [
  'pair',
  'triple',
  'box',
  'numbers',
  'names',
  'color',
  'sound',
];

export const isArray = (row: PropertyRow): boolean => holdsPoints(row) || ARRAYS.includes(row.type);
