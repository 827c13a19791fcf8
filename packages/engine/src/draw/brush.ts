import type { DrawItem, DrawList, ItemKind, LineType } from '@boresight/graphics';
import type { Box, Lettering } from '@boresight/parser';

/** In display sizes. A point further out is as good as infinite, and is not drawn. */
const FARTHEST_COORDINATE = 1e6;

/** What the groups around an element have decided, and the only way into the draw list. */
export class Brush {
  /** Red, green, blue and the final opacity. */
  readonly color: [number, number, number, number] = [1, 1, 1, 1];
  readonly clip: [number, number, number, number] = [0, 0, 1, 1];
  /** Whether a group around it has an `alpha`. */
  hasAlpha = false;
  /** Where (0,0) lies. Parallax, pylon icons and contacts move it. */
  originX = 0;
  originY = 0;

  constructor(readonly list: DrawList) {}

  get isVisible(): boolean {
    return this.color[3] > 0;
  }

  /** Becomes a copy of `outer`, with the origin moved. */
  inherit(outer: Brush, x = 0, y = 0): this {
    for (let part = 0; part < 4; part++) {
      this.color[part] = outer.color[part]!;
      this.clip[part] = outer.clip[part]!;
    }
    this.hasAlpha = outer.hasAlpha;
    this.originX = outer.originX + x;
    this.originY = outer.originY + y;
    return this;
  }

  setAlpha(alpha: number): void {
    this.hasAlpha = true;
    this.color[3] = between(alpha, 0, 1);
  }

  /** It counts only where no `alpha` does: in captures, fourth parts of 0.2 and 0.002 are opaque under `alpha = 1`. */
  setFourthPart(part: number): void {
    if (!this.hasAlpha) this.color[3] = between(part, 0, 1);
  }

  /** Clips to a box as well, moved by (x, y). A box outside the clip, or inside out, leaves no area. */
  narrow(box: Box, x: number, y: number): void {
    const { clip } = this;
    clip[0] = between(box[0] + x, clip[0], clip[2]);
    clip[1] = between(box[1] + y, clip[1], clip[3]);
    clip[2] = between(box[2] + x, clip[0], clip[2]);
    clip[3] = between(box[3] + y, clip[1], clip[3]);
  }

  begin(kind: ItemKind, path: string): DrawItem {
    return this.list.beginItem(kind, path, this.color, this.clip);
  }

  beginLine(path: string, width: number, lineType: LineType): void {
    const item = this.begin('line', path);
    item.width = between(width, 0, FARTHEST_COORDINATE);
    item.lineType = lineType;
  }

  beginText(path: string, text: string, { font, align }: Lettering): void {
    const item = this.begin('text', path);
    item.text = text;
    item.font = font;
    item.align = align;
    item.isAlignedShort = true;
  }

  /** Adds a point to the open path, unless it is NaN or out of all reach. */
  add(x: number, y: number): boolean {
    const displayX = this.originX + x;
    const displayY = this.originY + y;
    if (!(Math.abs(displayX) < FARTHEST_COORDINATE && Math.abs(displayY) < FARTHEST_COORDINATE)) return false;
    this.list.addPoint(displayX, displayY);
    return true;
  }

  /** A stroke of two points. */
  segment(fromX: number, fromY: number, toX: number, toY: number): void {
    this.add(fromX, fromY);
    this.add(toX, toY);
    this.list.endPath();
  }
}

/** NaN gives `low`. */
function between(value: number, low: number, high: number): number {
  return value > low ? Math.min(value, high) : low;
}
