import type { Vec2 } from '@boresight/parser';
import svgpath from 'svgpath';
import { IDENTITY, type Matrix, transformed } from '../edits/geometry/matrix.ts';
import { numbersIn } from './lengths.ts';

export type Area = readonly [x: number, y: number, width: number, height: number];

const STEP = /(matrix|translate|scale|rotate|skewX|skewY)\s*\(([\d\s,.eE+-]*)\)/g;
const ARGUMENT_COUNTS: Readonly<Record<string, readonly number[]>> = {
  matrix: [6],
  translate: [1, 2],
  scale: [1, 2],
  rotate: [1, 3],
};
const SHARES: Readonly<Record<string, number>> = { Min: 0, Mid: 0.5, Max: 1 };

/** `inner` acts first. */
export function composed(outer: Matrix, [a, b, c, d, e, f]: Matrix): Matrix {
  const linear: Matrix = [outer[0], outer[1], outer[2], outer[3], 0, 0];
  return [...transformed([a, b], linear), ...transformed([c, d], linear), ...transformed([e, f], outer)];
}

/** What it multiplies lengths by, on average. */
export const scaleOf = ([a, b, c, d]: Matrix): number => Math.sqrt(Math.abs(a * d - b * c));

/** Undefined if any of it cannot be read. svgpath alone would pass over such a part, and over any with a unit. */
export function parseTransform(text = 'none'): Matrix | undefined {
  if (text.trim() === 'none') return IDENTITY;
  const plain = text.replace(/(?<=[\d.])(?:deg|px)\b/g, '');
  const steps = [...plain.matchAll(STEP)].map(([, name, list]) => ({ name: name!, values: numbersIn(list) }));
  const isWhole = /^[\s,]*$/.test(plain.replace(STEP, ''));
  if (!isWhole || steps.some(({ name, values }) => !(ARGUMENT_COUNTS[name] ?? [1]).includes(values.length)))
    return undefined;

  const probes: Vec2[] = [];
  svgpath('M0 0L1 0L0 1')
    .transform(steps.map(({ name, values }) => `${name}(${values.join(' ')})`).join(' '))
    .iterate(([, x, y]) => void probes.push([x!, y!]));
  const [[e, f], right, down] = probes as [Vec2, Vec2, Vec2];
  return [right[0] - e, right[1] - f, down[0] - e, down[1] - f, e, f];
}

export function parseViewBox(text: string | undefined): Area | undefined {
  const [x = 0, y = 0, width = 0, height = 0] = numbersIn(text);
  return width > 0 && height > 0 ? [x, y, width, height] : undefined;
}

/** Lays a `viewBox` on an area, as `preserveAspectRatio` says. */
export function fitting(view: Area, [x, y, width, height]: Area, preserveAspectRatio = ''): Matrix {
  const scales: Vec2 = [width / view[2], height / view[3]];
  const even = preserveAspectRatio.includes('slice') ? Math.max(...scales) : Math.min(...scales);
  const [a, d] = preserveAspectRatio.includes('none') ? scales : [even, even];
  const [, across = 'Mid', down = 'Mid'] = /x(Min|Mid|Max)Y(Min|Mid|Max)/.exec(preserveAspectRatio) ?? [];
  const left = x + SHARES[across]! * (width - a * view[2]);
  const top = y + SHARES[down]! * (height - d * view[3]);
  return [a, 0, 0, d, left - a * view[0], top - d * view[1]];
}
