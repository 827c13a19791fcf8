import { clamp } from '@boresight/base';
import { type Color, parseColor } from '@boresight/graphics';
import type { XmlElement } from '@rgrove/parse-xml';
import { lengthOf } from './lengths.ts';
import type { Declarations, StyleSheet } from './style-sheet.ts';
import { childrenOf, type SvgDocument, tagOf } from './svg-document.ts';

/** The properties that pass down to children, as they are at the root. */
export const INITIAL_STYLE = {
  color: 'black',
  fill: 'black',
  'fill-opacity': '1',
  'fill-rule': 'nonzero',
  stroke: 'none',
  'stroke-dasharray': 'none',
  'stroke-opacity': '1',
  'stroke-width': '1',
  visibility: 'visible',
};

/** Figma writes `var(--fill-0, white)`, and leaves the variable to the page round the drawing. */
const VARIABLE = /^var\([^,]*,\s*(.*)\)$/;

export type Style = typeof INITIAL_STYLE;

export function inherit(outer: Style, declared: Declarations): Style {
  const entries = Object.entries(outer).map(([name, inherited]) => {
    const own = declared[name]?.trim().replace(VARIABLE, '$1');
    const isOwn = own && own !== 'inherit' && !(name === 'color' && /^currentColor$/i.test(own));
    return [name, isOwn ? own : inherited];
  });
  return Object.fromEntries(entries);
}

export const opacityOf = (text: string | undefined): number => clamp(lengthOf(text, 1) ?? 1, 0, 1);

/** Finds the one colour that stands for a fill or a stroke. */
export class Paints {
  constructor(
    private readonly document: SvgDocument,
    private readonly sheet: StyleSheet,
  ) {}

  /** In sRGB. Undefined where nothing is painted. */
  of(element: XmlElement, style: Style, property: 'fill' | 'stroke', opacity: number): Color | undefined {
    const text = /^currentColor$/i.test(style[property]) ? style.color : style[property];
    const color = text.startsWith('url(') ? this.ofServer(element, text) : this.plain(element, text);
    const alpha = (color?.[3] ?? 0) * opacity * opacityOf(style[`${property}-opacity`]);
    return color && alpha > 0 ? [color[0], color[1], color[2], alpha] : undefined;
  }

  private plain(element: XmlElement, text: string): Color | undefined {
    if (text === 'none') return undefined;
    // Inkscape may follow a colour with its value in a profile.
    const color = parseColor(text.replace(/\s*icc-color\(.*/, '').toLowerCase());
    if (!color) this.document.skip(element, `The colour "${text}" is unknown, and is taken as black`);
    return color ?? [0, 0, 0, 1];
  }

  private ofServer(element: XmlElement, reference: string): Color | undefined {
    const stops = this.stopsOf(this.document.find(reference)).flatMap((stop): Color[] => {
      const declared = this.sheet.declaredFor(stop);
      const [red, green, blue, alpha] = this.plain(stop, declared['stop-color'] ?? 'black') ?? [0, 0, 0, 0];
      return [[red, green, blue, alpha * opacityOf(declared['stop-opacity'])]];
    });
    if (stops.length === 0)
      return void this.document.skip(element, 'A pattern, or a paint that is missing, is skipped');
    // A swatch of Inkscape's is a gradient of one stop.
    if (stops.length > 1) this.document.skip(element, 'A gradient is drawn in the average of its colours');
    const mean = (part: number): number => stops.reduce((sum, stop) => sum + stop[part]!, 0) / stops.length;
    return [mean(0), mean(1), mean(2), mean(3)];
  }

  /** A gradient without stops borrows those of the one that it links to. */
  private stopsOf(first: XmlElement | undefined): XmlElement[] {
    const seen = new Set<XmlElement>();
    for (
      let gradient = first;
      gradient && !seen.has(gradient);
      gradient = this.document.linkedFrom(gradient)
    ) {
      const stops = childrenOf(gradient).filter((child) => tagOf(child) === 'stop');
      if (stops.length > 0) return stops;
      seen.add(gradient);
    }
    return [];
  }
}
