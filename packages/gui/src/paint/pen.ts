import { clamp } from '@boresight/base';
import type { Rect } from '@boresight/display';
import type { Align, DrawItem, DrawList, ItemKind } from '@boresight/graphics';
import { type Color, faded } from '../color.ts';
import type { Control } from '../layout/control.ts';
import type { Stage } from '../layout/stage.ts';
import { bottomOf, cornersOf, intersection, isEmpty, type Point, rightOf } from '../rect.ts';
import type { TextAlign, TextStyle } from '../text/style.ts';

/** Text that its control has no room for. */
export interface Overflow {
  readonly text: string;
  readonly dimension: 'width' | 'height';
  readonly neededPixels: number;
  readonly availablePixels: number;
}

export interface LinkArea {
  readonly control: Control;
  readonly rect: Rect;
  readonly href: string;
}

/** A frame's draw list, with what painting it found out. */
export interface Sheet {
  readonly list: DrawList;
  readonly overflows: Map<Control, Overflow>;
  readonly links: LinkArea[];
}

/** The draw list names the side that a text grows towards. */
const GROWTH: Readonly<Record<TextAlign, Align>> = { left: 'right', center: 'center', right: 'left' };

const OUTLINE_OFFSETS: readonly Point[] = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/** Draws one control, in screen pixels. */
export class Pen {
  constructor(
    readonly stage: Stage,
    private readonly sheet: Sheet,
    private readonly control: Control,
    private readonly clip = control.clip,
    private readonly opacity = control.opacity,
  ) {}

  within(rect: Rect): Pen {
    return new Pen(this.stage, this.sheet, this.control, intersection(this.clip, rect), this.opacity);
  }

  fill(rect: Rect, color: Color): void {
    if (!isEmpty(rect)) this.faces([cornersOf(rect)], color);
  }

  faces(faces: readonly (readonly Point[])[], color: Color, texture?: string): void {
    const item = this.begin('polygon', color);
    if (!item) return;
    item.texture = texture || null;
    this.finish(faces);
  }

  stroke(points: readonly Point[], color: Color, widthPixels = 1): void {
    const item = this.begin('line', color);
    if (!item) return;
    item.width = (1000 * widthPixels) / this.stage.state.screen.bounds.height;
    item.lineType = 0;
    this.finish([points]);
  }

  /** One pixel wide, just inside the rectangle. */
  frame(rect: Rect, color: Color): void {
    if (isEmpty(rect)) return;
    const corners = cornersOf(onPixelCentres(rect));
    this.stroke([...corners, corners[0]!], color);
  }

  /** The point is at the top of the line, and at its start, middle or end as `align` says. */
  text(text: string, [x, y]: Point, style: TextStyle, align: TextAlign = 'left'): void {
    if (text.trim() === '' || style.size <= 0) return;
    if (y > bottomOf(this.clip) || y + style.size < this.clip.y) return;
    const shadowColor = faded(style.shadowColor, style.color[3]);
    for (const [dx, dy] of shadowOffsets(style))
      this.glyphs(text, [x + dx, y + dy], style, align, shadowColor);
    this.glyphs(text, [x, y], style, align, style.color);
  }

  widthOf(text: string, { font, size }: TextStyle): number {
    return this.stage.host.textWidth(text, font) * size;
  }

  noteOverflow(overflow: Overflow): void {
    const { overflows } = this.sheet;
    const isCut = overflow.neededPixels > overflow.availablePixels + 0.5;
    if (isCut && overflow.text.trim() !== '' && !overflows.has(this.control))
      overflows.set(this.control, overflow);
  }

  noteLink(rect: Rect, href: string): void {
    this.sheet.links.push({ control: this.control, rect: intersection(rect, this.clip), href });
  }

  private glyphs(
    text: string,
    [x, y]: Point,
    { font, size }: TextStyle,
    align: TextAlign,
    color: Color,
  ): void {
    const item = this.begin('text', color);
    if (!item) return;
    item.text = text;
    item.font = font;
    item.align = GROWTH[align];
    this.finish([
      [
        [x, y],
        [x + size, y],
        [x, y + size],
      ],
    ]);
  }

  private begin(kind: ItemKind, color: Color): DrawItem | undefined {
    const { clip } = this;
    const parts = faded(color, this.opacity).map((part) => clamp(part, 0, 1));
    if (parts[3] === 0 || isEmpty(clip)) return undefined;
    const { width, height } = this.stage.state.screen.bounds;
    const edges = [clip.x / width, clip.y / height, rightOf(clip) / width, bottomOf(clip) / height];
    return this.sheet.list.beginItem(kind, this.control.path, parts, edges);
  }

  private finish(paths: readonly (readonly Point[])[]): void {
    const { list } = this.sheet;
    const { width, height } = this.stage.state.screen.bounds;
    for (const path of paths) {
      for (const [x, y] of path) list.addPoint(x / width, y / height);
      list.endPath();
    }
    list.endItem();
  }
}

/** Through the middle of its outermost pixels, where a thin line is sharp. */
export function onPixelCentres(rect: Rect): Rect {
  const [x, y] = [Math.round(rect.x), Math.round(rect.y)];
  const width = Math.max(0, Math.round(rightOf(rect)) - x - 1);
  return { x: x + 0.5, y: y + 0.5, width, height: Math.max(0, Math.round(bottomOf(rect)) - y - 1) };
}

function shadowOffsets({ shadow, shadowOffset, size }: TextStyle): readonly Point[] {
  if (shadow === 2) return OUTLINE_OFFSETS;
  return shadow === 1 ? [[shadowOffset * size, shadowOffset * size]] : [];
}
