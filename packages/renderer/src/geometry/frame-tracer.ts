import { type Assets, type DrawItem, type DrawList, measureText } from '@boresight/graphics';
import { FaceSplitter, isInSight } from './faces.ts';
import { GlyphSetter } from './glyphs.ts';
import { Ink, type Light, THINNEST_LINE } from './ink.ts';
import type { Painter } from './painter.ts';
import { type Framing, Placement } from './placement.ts';
import { Polyline } from './polyline.ts';
import { StrokeCutter } from './strokes.ts';

export interface TraceOptions extends Framing {
  readonly brightness?: number | undefined;
}

/** The default font, which no project can replace. */
const LABEL_FONT = '';
/** In display heights. */
const TALLEST_LABEL = 0.025;
/** In pixels: a smaller label would be a smudge. */
const SMALLEST_LABEL = 7;
const PLACEHOLDER_WASH = 0.12;
const PLACEHOLDER_MARKS = 0.6;

/** The stage that all back ends share: it turns draw lists into shapes in pixels, and allocates nothing. */
export class FrameTracer {
  private readonly display = new Placement();
  private readonly light: Light = { space: 'linear', gain: 1 };
  private readonly ink = new Ink();
  private readonly path = new Polyline();
  private readonly diagonal = new Polyline();
  private readonly strokes: StrokeCutter;
  private readonly faces: FaceSplitter;
  private readonly glyphs: GlyphSetter;

  constructor(private readonly painter: Painter) {
    this.strokes = new StrokeCutter(painter, this.ink, this.display);
    this.faces = new FaceSplitter(painter);
    this.glyphs = new GlyphSetter(painter, this.ink);
  }

  trace(lists: readonly DrawList[], assets: Assets, options: TraceOptions): void {
    for (const list of lists) {
      this.display.fit(options, list);
      this.light.space = list.colorSpace;
      this.light.gain = options.brightness ?? 1;
      for (let index = 0; index < list.itemCount; index++) {
        const item = list.items[index]!;
        this.ink.setColor(item, this.light);
        this.ink.setShape(item, this.display);
        if (!this.ink.isVisible) continue;
        if (item.kind === 'line') this.traceLine(list, item);
        else if (item.kind === 'text') this.traceText(list, item, assets);
        else this.tracePolygon(list, item, assets);
      }
    }
  }

  private traceLine(list: DrawList, item: DrawItem): void {
    this.painter.begin(this.ink, item);
    for (let path = item.firstPath; path < item.firstPath + item.pathCount; path++) {
      this.strokes.stroke(this.display.place(list, path, this.path), item.lineType);
    }
    this.painter.end();
  }

  private traceText(list: DrawList, item: DrawItem, assets: Assets): void {
    const { points } = this.display.place(list, item.firstPath, this.path);
    const { matrix } = this.glyphs;
    for (let axis = 0; axis < 2; axis++) {
      matrix[axis] = points[2 + axis]! - points[axis]!;
      matrix[2 + axis] = points[4 + axis]! - points[axis]!;
      matrix[4 + axis] = points[axis]!;
    }
    this.painter.begin(this.ink, item);
    this.glyphs.write(assets, item.font, item);
    this.painter.end();
  }

  private tracePolygon(list: DrawList, item: DrawItem, assets: Assets): void {
    const texture = item.texture ? assets.texture(item.texture) : undefined;
    const ink = this.ink;
    if (texture?.kind === 'color') ink.multiply(texture.color);
    if (texture?.kind === 'placeholder') ink.alpha *= PLACEHOLDER_WASH;
    this.painter.begin(ink, item);
    for (let path = item.firstPath; path < item.firstPath + item.pathCount; path++) {
      const face = this.display.place(list, path, this.path);
      if (!isInSight(face, ink)) continue;
      if (texture?.kind === 'picture') this.faces.map(face, texture);
      else this.faces.fill(face);
    }
    this.painter.end();
    if (texture?.kind === 'placeholder') this.markPlaceholder(list, item, texture.label, assets);
  }

  /** A crossed frame round each face, and the texture's name in the first. */
  private markPlaceholder(list: DrawList, item: DrawItem, label: string, assets: Assets): void {
    const ink = this.ink;
    ink.lineWidth = THINNEST_LINE;
    ink.alpha *= PLACEHOLDER_MARKS / PLACEHOLDER_WASH;
    this.painter.begin(ink, item);
    for (let path = item.firstPath; path < item.firstPath + item.pathCount; path++) {
      this.strokeCrossedFrame(this.display.place(list, path, this.path));
    }
    this.painter.end();
    ink.alpha /= PLACEHOLDER_MARKS;
    this.painter.begin(ink, item);
    this.writeLabel(this.display.place(list, item.firstPath, this.path), label, assets);
    this.painter.end();
  }

  private strokeCrossedFrame(face: Polyline): void {
    const diagonal = this.diagonal;
    for (let corner = 0; corner < 2 && face.count === 4; corner++) {
      diagonal.count = 0;
      diagonal.add(face.points[2 * corner]!, face.points[2 * corner + 1]!);
      diagonal.add(face.points[2 * corner + 4]!, face.points[2 * corner + 5]!);
      this.strokes.stroke(diagonal, 0);
    }
    face.add(face.points[0]!, face.points[1]!);
    this.strokes.stroke(face, 0);
  }

  /** Upright, in the middle of the diagonal from the first corner. */
  private writeLabel({ points }: Polyline, label: string, assets: Assets): void {
    const toFitWidth = (0.9 * Math.abs(points[4]! - points[0]!)) / measureText(assets, LABEL_FONT, label);
    const size = Math.min(toFitWidth, Math.abs(points[5]! - points[1]!), TALLEST_LABEL * this.display.height);
    if (!(size >= SMALLEST_LABEL)) return;
    const { matrix } = this.glyphs;
    matrix.fill(0);
    matrix[0] = size;
    matrix[3] = size;
    matrix[4] = (points[0]! + points[4]!) / 2;
    matrix[5] = (points[1]! + points[5]! - size) / 2;
    this.glyphs.write(assets, LABEL_FONT, { text: label, align: 'center', isAlignedShort: false });
  }
}
