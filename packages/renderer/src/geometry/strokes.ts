import type { LineType } from '@boresight/graphics';
import type { Ink } from './ink.ts';
import type { Painter } from './painter.ts';
import type { Placement } from './placement.ts';
import { Polyline } from './polyline.ts';

interface Dashes {
  /** Where each dash starts and ends, in line widths. */
  readonly marks: readonly number[];
  readonly period: number;
}

/** By line type. The lengths are a guess. */
const DASHES: readonly (Dashes | undefined)[] = [
  undefined,
  { marks: [0, 1], period: 3 },
  { marks: [0, 5], period: 8 },
  { marks: [0, 5, 7, 8], period: 10 },
];

/** In display heights: thinner lines have the dashes of this width, or they would look solid. */
const FINEST_DASH = 0.003;
/** In pixels. Anything shorter has no direction to speak of. */
const SHORTEST_SPAN = 0.001;

/**
 * Cuts lines into their dashes, and to what can be seen. A line may run millions of pixels out of
 * the picture, which would be as many dashes, and too far for the numbers of a GPU.
 */
export class StrokeCutter {
  private readonly piece = new Polyline();
  /** The last span ran to the end of its segment, so the next may join it. */
  private isAtCorner = false;
  private dashes: Dashes | undefined;
  private dashUnit = 1;
  /** Along the line, up to the current segment. */
  private travelled = 0;

  private x = 0;
  private y = 0;
  private directionX = 0;
  private directionY = 0;
  private length = 0;
  /** The part of the segment that is in sight, and the span to draw, as distances from its start. */
  private enters = 0;
  private leaves = 0;
  private from = 0;
  private to = 0;

  constructor(
    private readonly painter: Painter,
    private readonly ink: Ink,
    private readonly display: Placement,
  ) {}

  stroke(line: Polyline, type: LineType): void {
    this.dashes = DASHES[type];
    this.dashUnit = Math.max(this.ink.lineWidth, FINEST_DASH * this.display.height);
    this.travelled = 0;
    const segments = line.count - 1;
    // A ring that must be cut is opened out of sight, so that its first corner keeps its join.
    const first = !this.dashes && line.isRing ? this.firstPointOutOfSight(line) : 0;
    for (let step = 0; step < segments; step++) this.addSegment(line.points, 2 * ((first + step) % segments));
    this.endPiece();
  }

  private firstPointOutOfSight({ points, count }: Polyline): number {
    const { left, top, right, bottom, lineWidth } = this.ink;
    for (let at = 0; at < count; at++) {
      const x = points[2 * at]!;
      const y = points[2 * at + 1]!;
      if (x < left - lineWidth || x > right + lineWidth || y < top - lineWidth || y > bottom + lineWidth)
        return at;
    }
    return 0;
  }

  private addSegment(points: Float64Array, at: number): void {
    this.x = points[at]!;
    this.y = points[at + 1]!;
    const spanX = points[at + 2]! - this.x;
    const spanY = points[at + 3]! - this.y;
    this.length = Math.sqrt(spanX * spanX + spanY * spanY);
    if (!(this.length > SHORTEST_SPAN && this.length < Number.MAX_SAFE_INTEGER)) return;
    this.directionX = spanX / this.length;
    this.directionY = spanY / this.length;
    this.findPartInSight();
    if (!this.isAtCorner) this.endPiece();
    this.isAtCorner = false;
    if (this.dashes) this.addDashes(this.dashes);
    else {
      this.from = this.enters;
      this.to = this.leaves;
      this.addSpan();
    }
    this.travelled += this.length;
  }

  /** Liang and Barsky's clipping. Division by a direction of 0 gives the infinities that it needs. */
  private findPartInSight(): void {
    const { left, top, right, bottom, lineWidth } = this.ink;
    const toLeft = (left - lineWidth - this.x) / this.directionX;
    const toRight = (right + lineWidth - this.x) / this.directionX;
    const toTop = (top - lineWidth - this.y) / this.directionY;
    const toBottom = (bottom + lineWidth - this.y) / this.directionY;
    this.enters = Math.max(0, Math.min(toLeft, toRight), Math.min(toTop, toBottom));
    this.leaves = Math.min(this.length, Math.max(toLeft, toRight), Math.max(toTop, toBottom));
  }

  private addDashes({ marks, period }: Dashes): void {
    const unit = this.dashUnit;
    const repeat = period * unit;
    const firstStart = this.enters - ((this.travelled + this.enters) % repeat);
    for (let start = firstStart; start < this.leaves; start += repeat) {
      for (let mark = 0; mark < marks.length; mark += 2) {
        this.from = Math.max(this.enters, start + marks[mark]! * unit);
        this.to = Math.min(this.leaves, start + marks[mark + 1]! * unit);
        this.addSpan();
      }
    }
  }

  private addSpan(): void {
    if (!(this.to - this.from > SHORTEST_SPAN)) return;
    const piece = this.piece;
    if (this.from > 0) this.endPiece();
    if (piece.count === 0)
      piece.add(this.x + this.from * this.directionX, this.y + this.from * this.directionY);
    piece.add(this.x + this.to * this.directionX, this.y + this.to * this.directionY);
    this.isAtCorner = this.to === this.length;
  }

  private endPiece(): void {
    const piece = this.piece;
    if (piece.count === 0) return;
    piece.isClosed = piece.isRing;
    this.painter.stroke(piece);
    piece.count = 0;
  }
}
