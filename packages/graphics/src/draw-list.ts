export type ItemKind = 'line' | 'polygon' | 'text';

/** The side of `pos` that a text grows towards. */
export type Align = 'left' | 'center' | 'right';

/** Solid, dotted, dashed, dot-dashed. */
export type LineType = 0 | 1 | 2 | 3;

/** MFD colours are linear light; the colours of screen overlays are already encoded. */
export type ColorSpace = 'linear' | 'srgb';

/**
 * One thing to paint. All kinds share one shape so that items can be reused from frame to frame.
 * Its paths are a line's strokes, a polygon's faces, or for a text one path of `pos`, `right` and `down`.
 */
export class DrawItem {
  kind: ItemKind = 'line';
  /** The class path within its display, such as `Draw/Ladder/Zero`. */
  element = '';
  /** Red, green, blue and the final opacity. */
  readonly color = new Float64Array(4);
  /** Left, top, right, bottom. */
  readonly clip = new Float64Array(4);
  firstPath = 0;
  pathCount = 0;

  /** In thousandths of the display's height; never drawn thinner than a pixel. */
  width = 1;
  lineType: LineType = 0;

  /** Its colour and alpha multiply the item's. */
  texture: string | null = null;

  text = '';
  font = '';
  align: Align = 'center';
  /** An MFD aligns a text as if each character were one font pixel narrower than it is drawn. */
  isAlignedShort = false;
}

const FEWEST_POINTS: Readonly<Record<ItemKind, number>> = { line: 2, polygon: 3, text: 3 };

/**
 * What one display shows at one moment, in paint order, from (0,0) top left to (1,1) bottom right.
 * It is refilled in place: once it has grown to the busiest frame, filling it allocates nothing.
 */
export class DrawList {
  /** Width over height. */
  aspect = 1;
  /** Where its (0,0) and (1,1) lie in the picture that it shares with others: left, top, right, bottom. */
  readonly area = Float64Array.of(0, 0, 1, 1);
  /** Rises whenever the list is refilled, so that a reader can skip one that it has seen. */
  revision = 0;

  /** Only the first `itemCount` belong to this frame. */
  readonly items: DrawItem[] = [];
  itemCount = 0;
  /** Path `p` holds the points from `pathStarts[p]` up to `pathStarts[p + 1]`. */
  pathStarts = new Uint32Array(256);
  /** Point `i` is at `points[2 * i]`, `points[2 * i + 1]`. */
  points = new Float64Array(2048);

  private placedAspect: number | undefined;
  private pathCount = 0;
  private pointCount = 0;

  constructor(
    readonly name: string,
    readonly colorSpace: ColorSpace = 'linear',
  ) {}

  /** The width over height of the picture that `area` lies in. */
  get pictureAspect(): number {
    return this.placedAspect ?? this.aspect;
  }

  /** Until this is called, the list fills a picture of its own shape. */
  place(area: ArrayLike<number>, pictureAspect: number): void {
    let hasMoved = pictureAspect !== this.pictureAspect;
    for (let side = 0; side < 4; side++) hasMoved ||= area[side] !== this.area[side];
    if (!hasMoved) return;
    this.area.set(area);
    this.placedAspect = pictureAspect;
    this.revision++;
  }

  clear(): void {
    this.itemCount = 0;
    this.pathCount = 0;
    this.pointCount = 0;
    this.revision++;
  }

  /** Starts an item. Set the fields of its kind on the result, add its paths, and call `endItem`. */
  beginItem(kind: ItemKind, element: string, color: ArrayLike<number>, clip: ArrayLike<number>): DrawItem {
    if (this.itemCount === this.items.length) this.items.push(new DrawItem());
    const item = this.items[this.itemCount]!;
    item.kind = kind;
    item.element = element;
    for (let part = 0; part < 4; part++) {
      item.color[part] = color[part]!;
      item.clip[part] = clip[part]!;
    }
    item.firstPath = this.pathCount;
    item.pathCount = 0;
    return item;
  }

  addPoint(x: number, y: number): void {
    if (2 * this.pointCount === this.points.length) this.points = doubled(this.points, Float64Array);
    this.points[2 * this.pointCount] = x;
    this.points[2 * this.pointCount + 1] = y;
    this.pointCount++;
  }

  /** Makes a path of the points added since the last one, unless they are too few to draw. */
  endPath(): void {
    const item = this.items[this.itemCount]!;
    if (this.pointCount - this.pathStarts[this.pathCount]! < FEWEST_POINTS[item.kind]) {
      this.discardPath();
      return;
    }
    if (this.pathCount + 1 === this.pathStarts.length)
      this.pathStarts = doubled(this.pathStarts, Uint32Array);
    this.pathStarts[++this.pathCount] = this.pointCount;
    item.pathCount++;
  }

  /** Forgets the points added since the last path. */
  discardPath(): void {
    this.pointCount = this.pathStarts[this.pathCount]!;
  }

  /** Ends the open path, and keeps the item if it has anything to draw. */
  endItem(): void {
    this.endPath();
    if (this.items[this.itemCount]!.pathCount > 0) this.itemCount++;
  }
}

function doubled<T extends Float64Array | Uint32Array>(array: T, Type: new (length: number) => T): T {
  const larger = new Type(2 * array.length);
  larger.set(array);
  return larger;
}
