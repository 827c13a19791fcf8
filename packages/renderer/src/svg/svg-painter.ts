import {
  type DrawItem,
  type OutlineGlyph,
  outlineOf,
  type Picture,
  type TextLayout,
} from '@boresight/graphics';
import { cssColor, Ink } from '../geometry/ink.ts';
import type { Matrix, Painter, Patch } from '../geometry/painter.ts';
import type { Polyline } from '../geometry/polyline.ts';
import { cutSprite, planSprite } from '../geometry/sprite.ts';
import { escapeXml, pixels, ratio, transform } from './markup.ts';

/** An SVG gets enlarged, so its pictures keep more detail than its size needs. */
const MOST_TEXELS_PER_PIXEL = 4;

const TRIANGLES = { upper: 'M0 0H1V1z', lower: 'M0 0V1H1z' };

/** Gathers the markup of one picture. */
export class SvgPainter implements Painter {
  /** Glyphs and clips, by id. */
  readonly definitions = new Map<string, string>();
  /** The body refers to picture `i` as `#picture-i`, which must fill the unit square. */
  readonly pictures: Picture[] = [];
  readonly body: string[] = [];

  readonly texelsPerPixel = MOST_TEXELS_PER_PIXEL / 2;

  /** Indices of `pictures`. */
  private readonly sprites = new Map<string, number>();
  private ink = new Ink();
  private element = '';
  private strokes = '';
  private faces = '';
  private shapes = '';

  begin(ink: Ink, item: DrawItem): void {
    this.ink = ink;
    this.element = item.element;
    this.strokes = '';
    this.faces = '';
    this.shapes = '';
  }

  stroke(line: Polyline): void {
    this.strokes += line.isClosed ? `${pathData(line, line.count - 1)}z` : pathData(line, line.count);
  }

  face(corners: Polyline): void {
    this.faces += `${pathData(corners, corners.count)}z`;
  }

  patch(patch: Patch): void {
    const plan = planSprite(patch, this.ink, MOST_TEXELS_PER_PIXEL);
    const picture = this.sprites.get(plan.key) ?? this.pictures.push(cutSprite(patch, this.ink, plan)) - 1;
    this.sprites.set(plan.key, picture);
    const clip = patch.shape === 'square' ? '' : ` ${this.clipTo(TRIANGLES[patch.shape])}`;
    this.shapes += `<use xlink:href="#picture-${picture}" ${transform(patch.matrix)}${clip}/>`;
  }

  outline(glyph: OutlineGlyph, matrix: Matrix): void {
    const data = outlineOf(glyph);
    if (!data) return;
    const id = `${glyph.file}-${glyph.index}`;
    this.definitions.set(id, `<path id="${id}" d="${data}"/>`);
    this.shapes += `<use xlink:href="#${id}" ${transform(matrix)}/>`;
  }

  /** Unseen over the glyphs, so that the text can be searched, selected and read aloud. */
  caption(text: string, { left, right, lineCount }: TextLayout, matrix: Matrix): void {
    const fit = `x="${ratio(left)}" y=".8" textLength="${ratio(right - left)}" font-size="${ratio(1 / lineCount)}"`;
    this.shapes += `<text ${fit} ${transform(matrix)} fill-opacity="0">${escapeXml(text)}</text>`;
  }

  end(): void {
    const { rgb, alpha, lineWidth, left, top, right, bottom } = this.ink;
    const color = cssColor(rgb);
    let shapes = this.shapes;
    if (this.faces) shapes += `<path d="${this.faces}"/>`;
    if (this.strokes)
      shapes += `<path d="${this.strokes}" fill="none" stroke="${color}" stroke-width="${pixels(lineWidth)}"/>`;
    if (!shapes) return;
    const opacity = alpha < 1 ? ` opacity="${ratio(alpha)}"` : '';
    const clip = this.clipTo(`M${left} ${top}H${right}V${bottom}H${left}z`);
    this.body.push(
      `<g data-element="${escapeXml(this.element)}" fill="${color}"${opacity} ${clip}>${shapes}</g>`,
    );
  }

  private clipTo(data: string): string {
    const id = `clip-${data.replaceAll(' ', '_')}`;
    this.definitions.set(id, `<clipPath id="${id}"><path d="${data}"/></clipPath>`);
    return `clip-path="url(#${id})"`;
  }
}

function pathData({ points }: Polyline, count: number): string {
  return `M${Array.from(points.subarray(0, 2 * count), pixels).join(' ')}`;
}
