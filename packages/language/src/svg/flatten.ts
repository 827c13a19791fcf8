import type { Vec2 } from '@boresight/parser';
import simplify from 'simplify-js';
import svgpath from 'svgpath';
import type { Matrix } from '../edits/geometry/matrix.ts';

/** A closed one ends on its first point. */
export type Outline = readonly Vec2[];

/** Curves are cut this much finer than the tolerance, and simplifying spends the rest. */
const FLATTENING_SHARE = 0.25;
const MOST_PIECES = 256;

/** Path data as straight lines. `fault` tells why its end was lost. */
export function flatten(
  data: string,
  matrix: Matrix,
  tolerance: number,
  count: (points: number) => void,
): { readonly outlines: Outline[]; readonly fault: string | undefined } {
  const outlines: Vec2[][] = [];
  const path = svgpath(data);
  let isOpen = false;
  path
    .abs()
    .unshort()
    .unarc()
    .matrix([...matrix])
    .iterate(([command, ...numbers], _, x, y) => {
      if (command === 'M' || command === 'Z' || command === 'z') {
        if (isOpen && command !== 'M') outlines.at(-1)!.push(outlines.at(-1)![0]!);
        isOpen = false;
        return;
      }
      if (!isOpen) outlines.push([[x, y]]);
      isOpen = true;
      const points = alongCurve([[x, y], ...controlsOf(command, numbers as number[], [x, y])], tolerance);
      count(points.length);
      outlines.at(-1)!.push(...points);
    });
  const finite = outlines.filter((outline) => outline.flat().every(Number.isFinite));
  const { err } = path as { err?: string };
  const fault =
    err?.replace(/^SvgPath: /, '') || (finite.length < outlines.length ? 'a number is too large' : undefined);
  return { outlines: finite.map((outline) => simplified(outline, tolerance)), fault };
}

function controlsOf(command: string, numbers: readonly number[], [x, y]: Vec2): Vec2[] {
  if (command === 'H') return [[numbers[0]!, y]];
  if (command === 'V') return [[x, numbers[0]!]];
  return numbers.flatMap((value, at): Vec2[] => (at % 2 === 0 ? [[value, numbers[at + 1]!]] : []));
}

/** The points after the first of a Bézier curve of any degree, as many as Wang's formula asks for. */
function alongCurve(controls: readonly Vec2[], tolerance: number): Vec2[] {
  const degree = controls.length - 1;
  const bends = controls.slice(2).map(([x, y], at) => {
    const [before, middle] = [controls[at]!, controls[at + 1]!];
    return Math.hypot(before[0] - 2 * middle[0] + x, before[1] - 2 * middle[1] + y);
  });
  const wanted = Math.sqrt(
    (degree * (degree - 1) * Math.max(0, ...bends)) / (8 * FLATTENING_SHARE * tolerance),
  );
  const pieces = Math.min(Math.ceil(wanted) || 1, MOST_PIECES);
  return Array.from({ length: pieces }, (_, at) => pointAt(controls, (at + 1) / pieces));
}

function pointAt(controls: readonly Vec2[], t: number): Vec2 {
  if (controls.length === 1) return controls[0]!;
  const between = controls
    .slice(1)
    .map(([x, y], at): Vec2 => [(1 - t) * controls[at]![0] + t * x, (1 - t) * controls[at]![1] + t * y]);
  return pointAt(between, t);
}

function simplified(outline: Outline, tolerance: number): Outline {
  const points = outline.map(([x, y]) => ({ x, y }));
  return simplify(points, (1 - FLATTENING_SHARE) * tolerance, true).map(({ x, y }) => [x, y]);
}
