import { type OutlineGlyph, outlineOf } from '@boresight/graphics';
import { FloatTable } from './float-table.ts';
import { PEN_UP } from './records.ts';

export interface Curves {
  /** The glyph's texels run from `first` up to `end`. */
  readonly first: number;
  readonly end: number;
  /** Left, top, right and bottom, in the outline's units. */
  readonly bounds: Float32Array;
}

/** The outlines in use, as quadratic curves. A texel holds a control point and an end point. */
export class CurveTable {
  readonly table = new FloatTable();
  private readonly known = new Map<OutlineGlyph, Curves>();

  /** Nothing while the outline is not loaded. */
  curvesOf(glyph: OutlineGlyph): Curves | undefined {
    const known = this.known.get(glyph);
    if (known) return known;
    const data = outlineOf(glyph);
    if (data === undefined) return undefined;
    const curves = this.add(parseOutline(data));
    this.known.set(glyph, curves);
    return curves;
  }

  private add(steps: readonly Step[]): Curves {
    const first = this.table.texelCount;
    const at = this.table.append(steps.length);
    this.table.floats.set(steps.flat(), at);
    const points = steps.flatMap(([controlX, controlY, x, y]) =>
      controlX === PEN_UP
        ? []
        : [
            { x: controlX, y: controlY },
            { x, y },
          ],
    );
    const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
    const bounds = Float32Array.of(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
    return { first, end: this.table.texelCount, bounds };
  }
}

type Step = readonly [controlX: number, controlY: number, x: number, y: number];

function parseOutline(data: string): Step[] {
  const steps: Step[] = [];
  let [x, y, startX, startY] = [0, 0, 0, 0];
  for (const [command] of data.matchAll(/[mlqz][^mlqz]*/g)) {
    const offsets = command === 'z' ? [startX - x, startY - y] : command.match(/-?\d+/g)!.map(Number);
    const [toX, toY] = [x + offsets.at(-2)!, y + offsets.at(-1)!];
    if (command[0] === 'q') steps.push([x + offsets[0]!, y + offsets[1]!, toX, toY]);
    else if (command[0] === 'm') {
      steps.push([PEN_UP, 0, toX, toY]);
      [startX, startY] = [toX, toY];
    } else if (toX !== x || toY !== y) steps.push([(x + toX) / 2, (y + toY) / 2, toX, toY]);
    [x, y] = [toX, toY];
  }
  return steps;
}
