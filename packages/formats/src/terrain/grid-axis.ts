import { FormatError } from '../format-error.ts';
import { LIMITS } from '../limits.ts';

/** How far off its grid line rounding may leave a coordinate, as a share of a cell. */
const ROUNDING = 0.1;

/** Finds a grid's lines along one axis from the coordinates of its points. */
export class GridAxis {
  private readonly ids = new Map<number, number>();
  private readonly coordinates: number[] = [];
  private readonly firstLines: number[] = [];
  private lastId = 0;

  constructor(private readonly name: string) {}

  /** The same small number for the same coordinate. */
  idOf(coordinate: number, line: number): number {
    // Files go row by row, so it is nearly always the last one again or the one after.
    if (this.coordinates[this.lastId] === coordinate) return this.lastId;
    if (this.coordinates[this.lastId + 1] === coordinate) return ++this.lastId;
    this.lastId = this.ids.get(coordinate) ?? this.add(coordinate, line);
    return this.lastId;
  }

  /** `indices` gives the grid line of each id. */
  layOut(): { count: number; step: number; indices: Uint32Array } {
    const sorted = this.coordinates.toSorted((a, b) => a - b);
    if (sorted.length < 2) return { count: sorted.length, step: 0, indices: new Uint32Array(1) };
    const gaps = sorted.slice(1).map((coordinate, at) => coordinate - sorted[at]!);
    const usualGap = gaps.toSorted((a, b) => a - b)[(gaps.length - 1) >> 1]!;
    const cells = gaps.reduce((sum, gap) => sum + Math.round(gap / usualGap), 0);
    const step = Number(((sorted.at(-1)! - sorted[0]!) / cells).toPrecision(9));

    const indices = Uint32Array.from(this.coordinates, (coordinate, id) => {
      const index = (coordinate - sorted[0]!) / step;
      if (Math.abs(index - Math.round(index)) <= ROUNDING) return Math.round(index);
      const message = `the points are not on a regular grid: ${coordinate} ${this.name} is between lines that are ${step} apart`;
      throw new FormatError(message, this.firstLines[id]);
    });
    return { count: cells + 1, step, indices };
  }

  private add(coordinate: number, line: number): number {
    if (!Number.isFinite(coordinate)) throw new FormatError(`the point has no ${this.name} coordinate`, line);
    const { most, unit } = LIMITS.terrainSide;
    if (this.ids.size === most) {
      const message = `the points are not on a regular grid, or it exceeds the limit of ${most.toLocaleString('en')} ${unit}`;
      throw new FormatError(message, line);
    }
    this.ids.set(coordinate, this.ids.size);
    this.firstLines.push(line);
    return this.coordinates.push(coordinate) - 1;
  }
}
