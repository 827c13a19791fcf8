import type { Color, ColorSpace, DrawItem } from '@boresight/graphics';
import { linearToSrgb, srgbToLinear } from '@boresight/graphics';
import type { Placement } from './placement.ts';

/** Just over a pixel: at exactly 1, Skia draws a hairline, which is fainter and has no joins. */
export const THINNEST_LINE = 1.01;
/** Wider than any picture. */
const THICKEST_LINE = 100_000;

/** In linear light: enough to turn the darkest texel white. */
const BRIGHTEST = 10_000;

/** How the shapes of an item are painted. */
export class Ink {
  /** 0xRRGGBB, in sRGB. */
  rgb = 0;
  alpha = 1;
  /** Where the list is in linear light: red, green and blue in it, which may be above 1. */
  readonly light = new Float64Array(3);
  /** In pixels. */
  lineWidth = 1;
  /** Whole pixels inside the picture, so that every back end cuts alike. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  /** The last colour and gain, since most items repeat them and encoding is slow. */
  private readonly last = new Float64Array(4).fill(Number.NaN);
  private lastSpace: ColorSpace = 'linear';
  private lastRgb = 0;
  private opacity = 1;

  get isLinear(): boolean {
    return this.lastSpace === 'linear';
  }

  get isVisible(): boolean {
    return this.alpha > 0 && this.right > this.left && this.bottom > this.top;
  }

  setShape({ clip, width }: DrawItem, display: Placement): void {
    const { bounds } = display;
    this.left = Math.round(Math.max(bounds[0]!, display.x + clip[0]! * display.width));
    this.top = Math.round(Math.max(bounds[1]!, display.y + clip[1]! * display.height));
    this.right = Math.round(Math.min(bounds[2]!, display.x + clip[2]! * display.width));
    this.bottom = Math.round(Math.min(bounds[3]!, display.y + clip[3]! * display.height));
    this.lineWidth = Math.min(THICKEST_LINE, Math.max(THINNEST_LINE, (width * display.height) / 1000));
  }

  setColor({ color }: DrawItem, light: Light): void {
    const last = this.last;
    const isSame = color[0] === last[0] && color[1] === last[1] && color[2] === last[2];
    if (!isSame || light.gain !== last[3] || light.space !== this.lastSpace) {
      last.set(color);
      last[3] = light.gain;
      this.lastSpace = light.space;
      for (let channel = 0; channel < 3; channel++) {
        this.light[channel] = color[channel]! > 0 ? Math.min(BRIGHTEST, color[channel]! * light.gain) : 0;
      }
      this.lastRgb =
        (encode(color, 0, light) << 16) | (encode(color, 1, light) << 8) | encode(color, 2, light);
    }
    this.rgb = this.lastRgb;
    this.opacity = 1;
    this.fade(Math.min(1, color[3]!));
  }

  /** What a texture of one flat colour does to it. */
  multiply(color: Color): void {
    this.fade(color[3]);
    this.rgb = (this.tint(0, color[0]) << 16) | (this.tint(1, color[1]) << 8) | this.tint(2, color[2]);
  }

  /** One channel as an sRGB byte, times a texel's, which is in sRGB from 0 to 1. Only the product is clipped. */
  tint(channel: number, texel: number): number {
    if (!this.isLinear) return Math.round(((this.rgb >> (16 - 8 * channel)) & 0xff) * texel);
    return Math.round(255 * Math.min(1, linearToSrgb(this.light[channel]! * srgbToLinear(texel))));
  }

  private fade(factor: number): void {
    this.opacity *= factor;
    // Canvases blend encoded values. This makes that equal to blending linear light, over a dark ground.
    const isEncoded = this.isLinear && this.opacity < 1;
    this.alpha = isEncoded ? linearToSrgb(this.opacity) : this.opacity;
  }
}

/** How to read a list's colours. */
export interface Light {
  space: ColorSpace;
  /** On linear light. */
  gain: number;
}

/** One channel as an sRGB byte. */
function encode(color: Float64Array, channel: number, { space, gain }: Light): number {
  let value = color[channel]!;
  if (space === 'linear') value = linearToSrgb(value * gain);
  else if (gain !== 1) value = linearToSrgb(srgbToLinear(value) * gain);
  return value > 0 ? Math.round(255 * Math.min(1, value)) : 0;
}

export const cssColor = (rgb: number): string => `#${rgb.toString(16).padStart(6, '0')}`;

export const rgbOf = ([red, green, blue]: Color): number =>
  (Math.round(255 * red) << 16) | (Math.round(255 * green) << 8) | Math.round(255 * blue);
