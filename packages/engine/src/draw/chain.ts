import type { Inspection } from '@boresight/display';
import type { Point, Step } from '@boresight/parser';
import type { BoneSlot, Skeleton } from './bones/skeleton.ts';
import type { Brush } from './brush.ts';
import { type Explanation, showNumber, showNumbers } from './explanation.ts';
import type { Position } from './projection.ts';

interface Link {
  readonly step: Step;
  readonly bone: BoneSlot | undefined;
  readonly offsetBone: BoneSlot | undefined;
}

const scratch: Position = { x: 0, y: 0 };

/** A point of the scene graph, compiled. The steps before its first moving bone are taken only once. */
export class Chain implements Position {
  /** Where `resolve` last found it. */
  x = 0;
  y = 0;
  private readonly startX: number = Number.NaN;
  private readonly startY: number = Number.NaN;
  private readonly moving: Link[] = [];

  constructor(
    private readonly point: Point,
    private readonly skeleton: Skeleton,
  ) {
    for (const step of point) {
      const link = this.link(step);
      const isConstant = link.bone?.isConstant !== false && link.offsetBone?.isConstant !== false;
      if (isConstant && this.moving.length === 0) follow(link, this);
      else this.moving.push(link);
    }
    if (point.length === 0) return;
    this.startX = this.x;
    this.startY = this.y;
  }

  /** Brings `x` and `y` up to date, and tells whether the point is anywhere. */
  resolve(): boolean {
    this.x = this.startX;
    this.y = this.startY;
    for (let index = 0; index < this.moving.length; index++) follow(this.moving[index]!, this);
    return Number.isFinite(this.x + this.y);
  }

  addTo(brush: Brush): boolean {
    return this.resolve() && brush.add(this.x, this.y);
  }

  /** Where each step leaves the point, as far as it gets. */
  trace(): Inspection['chain'] {
    const position = { x: 0, y: 0 };
    return this.point.flatMap((step) => {
      const link = this.link(step);
      follow(link, position);
      return Number.isFinite(position.x + position.y) ? [{ label: labelOf(link), ...position }] : [];
    });
  }

  /** The bones that it hangs on. */
  bones(): BoneSlot[] {
    return this.point
      .map((step) => this.link(step))
      .flatMap(({ bone, offsetBone }) => [offsetBone, bone].filter((slot) => slot !== undefined));
  }

  private link(step: Step): Link {
    return {
      step,
      bone: step.bone === undefined ? undefined : this.skeleton.slot(step.bone),
      offsetBone: step.offsetBone === undefined ? undefined : this.skeleton.slot(step.offsetBone),
    };
  }
}

/** The first point's chain, what drives the bones of all the points, and why if they are not `isDrawn`. */
export function explainChains(chains: readonly Chain[], isDrawn: boolean): Explanation {
  const bones = [...new Set(chains.flatMap((chain) => chain.bones()))];
  const explanations = bones.map((bone) => ({ name: bone.name, ...bone.explain() }));
  const absent = explanations.find(({ hiddenBecause }) => hiddenBecause);
  const reason = absent ? `Bone ${absent.name}: ${absent.hiddenBecause}` : 'It has too few valid points.';
  return {
    values: explanations.flatMap(({ name, values }) =>
      values.map(([label, value]) => [`${name}: ${label}`, value] as const),
    ),
    chain: chains.map((chain) => chain.trace()).find((steps) => steps.length > 0) ?? [],
    hiddenBecause: isDrawn ? undefined : reason,
  };
}

/** With an offset, a bone acts on that offset alone. Without one, it acts on everything so far. */
function follow({ step: { offset, weight }, bone, offsetBone }: Link, position: Position): void {
  scratch.x = offset ? offset[0] : position.x;
  scratch.y = offset ? offset[1] : position.y;
  offsetBone?.move(scratch);
  bone?.move(scratch);
  position.x += weight * (offset ? scratch.x : scratch.x - position.x);
  position.y += weight * (offset ? scratch.y : scratch.y - position.y);
}

function labelOf({ step: { offset, weight }, bone, offsetBone }: Link): string {
  const offsetLabel = offset && `{${offsetBone ? `${offsetBone.name}, ` : ''}${showNumbers(offset)}}`;
  return [bone?.name, offsetLabel, weight !== 1 && `× ${showNumber(weight)}`].filter(Boolean).join(' ');
}
