import type { Vec2 } from '@boresight/parser';
import { diagonalOf, lengthOf, numbersIn } from './lengths.ts';

type Attributes = Readonly<Record<string, string>>;

/** Gives an attribute in user units, or nothing where it is left out. */
type Measure = (name: string) => number | undefined;

type PathOf = (measure: Measure, attributes: Attributes) => string;

const SHAPES = new Map<string, PathOf>(
  Object.entries<PathOf>({
    path: (_, { d = '' }) => (d === 'none' ? '' : d),
    line: (at) => `M${at('x1') ?? 0} ${at('y1') ?? 0}L${at('x2') ?? 0} ${at('y2') ?? 0}`,
    polyline: (_, { points }) => throughPoints(points, ''),
    polygon: (_, { points }) => throughPoints(points, 'Z'),
    circle: (at) => ellipse(at, at('r'), at('r')),
    ellipse: (at) => ellipse(at, at('rx') ?? at('ry'), at('ry') ?? at('rx')),
    rect: rectangle,
  }),
);

/** The path data of a path or a basic shape. Undefined for any other tag. */
export function pathOfShape(tag: string, attributes: Attributes, viewport: Vec2): string | undefined {
  const wholeOf = (name: string): number => {
    if (name === 'r') return diagonalOf(viewport);
    return /x|width/.test(name) ? viewport[0] : viewport[1];
  };
  return SHAPES.get(tag)?.((name) => lengthOf(attributes[name], wholeOf(name)), attributes);
}

function throughPoints(points: string | undefined, ending: string): string {
  const numbers = numbersIn(points);
  return numbers.length < 4 ? '' : `M${numbers.slice(0, numbers.length & ~1).join(' ')}${ending}`;
}

function ellipse(at: Measure, rx = 0, ry = 0): string {
  if (rx <= 0 || ry <= 0) return '';
  const [x, y] = [at('cx') ?? 0, at('cy') ?? 0];
  return `M${x + rx} ${y}A${rx} ${ry} 0 0 1 ${x - rx} ${y}A${rx} ${ry} 0 0 1 ${x + rx} ${y}Z`;
}

function rectangle(at: Measure): string {
  const [x, y, width, height] = [at('x') ?? 0, at('y') ?? 0, at('width') ?? 0, at('height') ?? 0];
  if (width <= 0 || height <= 0) return '';
  const rx = Math.min(at('rx') ?? at('ry') ?? 0, width / 2);
  const ry = Math.min(at('ry') ?? at('rx') ?? 0, height / 2);
  if (rx <= 0 || ry <= 0) return `M${x} ${y}h${width}v${height}h${-width}Z`;
  const corner = (across: number, down: number): string => `a${rx} ${ry} 0 0 1 ${across * rx} ${down * ry}`;
  const [flat, upright] = [width - 2 * rx, height - 2 * ry];
  return `M${x + rx} ${y}h${flat}${corner(1, 1)}v${upright}${corner(-1, 1)}h${-flat}${corner(-1, -1)}v${-upright}${corner(1, -1)}Z`;
}
