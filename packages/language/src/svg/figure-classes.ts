import type { Vec2 } from '@boresight/parser';
import type { NewClass, NewValue } from '../edits/text/print.ts';
import { type Figure, type Fill, leavesOf, type Stroke } from './figure.ts';
import { uniqueNames } from './names.ts';

type Properties = NonNullable<NewClass['properties']>;

export interface Writing {
  readonly aspect: number;
  readonly bone: string | undefined;
  readonly keepsColors: boolean;
}

const DASHED = 2;

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** A config's colours are linear light. */
const linear = (encoded: number): number =>
  encoded <= 0.04045 ? encoded / 12.92 : ((encoded + 0.055) / 1.055) ** 2.4;

/** Only a group takes a colour, so each goes on the outermost one whose figures all share it. */
export function classOf(figure: Figure, writing: Writing, name = figure.name, isPainted = false): NewClass {
  const paint = isPainted ? {} : sharedPaintOf(figure, writing);
  if (figure.kind === 'group') {
    const unique = uniqueNames();
    const classes = figure.figures.map((inner) =>
      classOf(inner, writing, unique(inner.name), paint !== undefined),
    );
    return { name, properties: paint ?? {}, classes };
  }
  const properties = propertiesOf(figure, writing);
  const needsGroup = Object.keys(paint!).length > 0;
  return needsGroup
    ? { name, properties: paint!, classes: [{ name: 'Shape', properties }] }
    : { name, properties };
}

function sharedPaintOf(figure: Figure, { keepsColors }: Writing): Properties | undefined {
  const paints = leavesOf(figure).map(({ color: [red, green, blue, alpha] }) => ({
    ...(keepsColors && { color: [...[red, green, blue].map((part) => rounded(linear(part), 4)), 1] }),
    ...(alpha < 1 && { alpha: rounded(alpha, 3) }),
  }));
  return new Set(paints.map((paint) => JSON.stringify(paint))).size === 1 ? paints[0] : undefined;
}

function propertiesOf(leaf: Fill | Stroke, { aspect, bone }: Writing): Properties {
  const pointOf = ([x, y]: Vec2): NewValue => [...(bone === undefined ? [] : [bone]), [x / aspect, y], 1];
  if (leaf.kind === 'fill') return { type: 'polygon', points: leaf.faces.map((face) => face.map(pointOf)) };
  return {
    type: 'line',
    width: Math.max(rounded(1000 * leaf.width, 1), 0.1),
    lineType: leaf.isDashed ? DASHED : undefined,
    points: leaf.outlines.flatMap((outline) => [[], ...outline.map(pointOf)]).slice(1),
  };
}
