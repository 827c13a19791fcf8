import type { Color } from '@boresight/graphics';
import type { Framing } from '../geometry/placement.ts';

/** The canvas and what it shows. Sizes and the pan are in CSS pixels. */
export interface Viewport extends Framing {
  /** Device pixels to a CSS pixel. The default is 1. */
  readonly pixelRatio?: number | undefined;
  /** In sRGB. The default is transparent. */
  readonly background?: Color | undefined;
  /** A gain on linear light. The default is 1. */
  readonly brightness?: number | undefined;
}

/** Every WebGL 2 canvas on a desktop can be this large. */
const LARGEST_CANVAS_SIDE = 8192;
const TRANSPARENT: Color = [0, 0, 0, 0];

/** A viewport in device pixels, which knows when it has changed. */
export class DeviceViewport {
  width = 1;
  height = 1;
  zoom = 1;
  panX = 0;
  panY = 0;
  brightness = 1;
  /** Premultiplied. */
  readonly clearColor: [number, number, number, number] = [0, 0, 0, 0];

  /** Gives whether anything changed. */
  update(viewport: Viewport): boolean {
    const { zoom = 1, brightness = 1, background = TRANSPARENT } = viewport;
    const ratio = Math.min(
      viewport.pixelRatio ?? 1,
      LARGEST_CANVAS_SIDE / Math.max(1, viewport.width, viewport.height),
    );
    const width = Math.max(1, Math.round(viewport.width * ratio));
    const height = Math.max(1, Math.round(viewport.height * ratio));
    const panX = (viewport.panX ?? 0) * ratio;
    const panY = (viewport.panY ?? 0) * ratio;
    const hasMoved = zoom !== this.zoom || panX !== this.panX || panY !== this.panY;
    let hasChanged =
      hasMoved || width !== this.width || height !== this.height || brightness !== this.brightness;
    this.width = width;
    this.height = height;
    this.zoom = zoom;
    this.panX = panX;
    this.panY = panY;
    this.brightness = brightness;
    for (let channel = 0; channel < 4; channel++) {
      const value = channel < 3 ? background[channel]! * background[3] : background[3];
      hasChanged ||= value !== this.clearColor[channel];
      this.clearColor[channel] = value;
    }
    return hasChanged;
  }
}
