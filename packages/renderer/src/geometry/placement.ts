import type { DrawList } from '@boresight/graphics';
import type { Polyline } from './polyline.ts';

/** A picture's size, and how far into it the viewer has gone. All in the same pixels. */
export interface Framing {
  readonly width: number;
  readonly height: number;
  /** 1, the default, fits the whole picture. */
  readonly zoom?: number | undefined;
  /** How far the picture's centre is moved to the right, and down. */
  readonly panX?: number | undefined;
  readonly panY?: number | undefined;
  /** Where the picture is part of a larger scene. Without it, the units above are the target's pixels. */
  readonly mapping?: PixelMapping | undefined;
}

/** Where a framing's top left corner lies on a target, how it is scaled, and the target's size. In pixels. */
export interface PixelMapping {
  readonly x: number;
  readonly y: number;
  readonly scaleX: number;
  readonly scaleY: number;
  readonly width: number;
  readonly height: number;
}

const UNMAPPED = { x: 0, y: 0, scaleX: 1, scaleY: 1 };

/** The rectangle that a display takes, in pixels. */
export class Placement {
  x = 0;
  y = 0;
  width = 1;
  height = 1;
  /** Where it may paint: left, top, right, bottom. What lies beyond the glass is cut off. */
  readonly bounds = new Float64Array(4);

  fit(framing: Framing, { area, pictureAspect }: DrawList): this {
    const { x, y, scaleX, scaleY } = framing.mapping ?? UNMAPPED;
    const fittedHeight = Math.min(framing.height, framing.width / pictureAspect) * (framing.zoom ?? 1);
    const fittedWidth = fittedHeight * pictureAspect;
    const left = x + scaleX * ((framing.width - fittedWidth) / 2 + (framing.panX ?? 0));
    const top = y + scaleY * ((framing.height - fittedHeight) / 2 + (framing.panY ?? 0));
    const width = scaleX * fittedWidth;
    const height = scaleY * fittedHeight;
    const target = framing.mapping ?? framing;
    this.x = left + area[0]! * width;
    this.y = top + area[1]! * height;
    this.width = (area[2]! - area[0]!) * width;
    this.height = (area[3]! - area[1]!) * height;
    this.bounds[0] = Math.max(0, left);
    this.bounds[1] = Math.max(0, top);
    this.bounds[2] = Math.min(target.width, left + width);
    this.bounds[3] = Math.min(target.height, top + height);
    return this;
  }

  /** Fills `out` with one of the list's paths, in pixels. */
  place({ pathStarts, points }: DrawList, path: number, out: Polyline): Polyline {
    out.count = 0;
    for (let at = pathStarts[path]!; at < pathStarts[path + 1]!; at++) {
      out.add(this.x + points[2 * at]! * this.width, this.y + points[2 * at + 1]! * this.height);
    }
    return out;
  }
}
