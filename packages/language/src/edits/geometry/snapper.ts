import type { Box, Vec2 } from '@boresight/parser';
import { centreOf } from './matrix.ts';

/** What lies on the display, less what is being moved. */
export interface SnapTargets {
  readonly points: readonly Vec2[];
  /** Their edges and middles give lines. */
  readonly boxes: readonly Box[];
  /** The grid's step along x and y, while it shows. */
  readonly grid?: Vec2 | undefined;
}

/** A line to show why something snapped. Its ends are the same for a point. */
export type Guide = readonly [from: Vec2, to: Vec2];

export interface Snapped {
  /** What to add to the points that were offered. */
  readonly shift: Vec2;
  readonly guides: readonly Guide[];
}

interface Line {
  readonly at: number;
  readonly box: Box;
}

const DISPLAY: Box = [0, 0, 1, 1];
/** The display's own lines win over one that is slightly nearer. */
const DISPLAY_PULL = 0.5;

export class Snapper {
  private readonly lines: readonly [Line[], Line[]];

  /** `reach` is how far it pulls, along x and y. */
  constructor(
    private readonly targets: SnapTargets,
    private readonly reach: Vec2,
  ) {
    const linesAlong = (axis: 0 | 1): Line[] =>
      [DISPLAY, ...targets.boxes].flatMap((box) =>
        [box[axis], centreOf(box)[axis], box[axis + 2]!].map((at) => ({ at, box })),
      );
    this.lines = [linesAlong(0), linesAlong(1)];
  }

  /**
   * Brings `point` onto another point. Failing that, along each axis, brings one of `probes` onto a line or
   * the grid. An axis that is not free stays as it is.
   */
  snap(point: Vec2, probes: readonly Vec2[] = [point], isFree = [true, true]): Snapped {
    const target = isFree.every(Boolean) ? this.pointNear(point) : undefined;
    if (target) return { shift: [target[0] - point[0], target[1] - point[1]], guides: [[target, target]] };

    const [x, y] = ([0, 1] as const).map((axis) => (isFree[axis] ? this.snapAlong(axis, probes) : undefined));
    const shift: Vec2 = [x?.shift ?? 0, y?.shift ?? 0];
    const guides = [x, y].flatMap((found, axis): Guide[] => {
      if (!found?.line) return [];
      const { at, box } = found.line;
      const across = 1 - axis;
      const ends = [box[across]!, box[across + 2]!, found.probe[across]! + shift[across]!];
      const end = (along: number): Vec2 => (axis === 0 ? [at, along] : [along, at]);
      return [[end(Math.min(...ends)), end(Math.max(...ends))]];
    });
    return { shift, guides };
  }

  private pointNear([x, y]: Vec2): Vec2 | undefined {
    let [nearest, least]: [Vec2 | undefined, number] = [undefined, 1];
    for (const target of this.targets.points) {
      const distance = Math.hypot((target[0] - x) / this.reach[0], (target[1] - y) / this.reach[1]);
      if (distance < least) [nearest, least] = [target, distance];
    }
    return nearest;
  }

  private snapAlong(
    axis: 0 | 1,
    probes: readonly Vec2[],
  ): { shift: number; probe: Vec2; line?: Line } | undefined {
    const step = this.targets.grid?.[axis];
    let best: ReturnType<Snapper['snapAlong']>;
    let least = Infinity;
    for (const probe of probes) {
      const offer = (at: number, line?: Line): void => {
        const shift = at - probe[axis];
        const cost = Math.abs(shift) * (line?.box === DISPLAY ? DISPLAY_PULL : 1);
        if (Math.abs(shift) > this.reach[axis] || cost >= least) return;
        [best, least] = [{ shift, probe, ...(line && { line }) }, cost];
      };
      for (const line of this.lines[axis]) offer(line.at, line);
      if (step) offer(Math.round(probe[axis] / step) * step);
    }
    return best;
  }
}
