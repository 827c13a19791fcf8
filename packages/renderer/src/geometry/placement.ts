import type { DrawList } from '@boresight/graphics';
import type { Polyline } from './polyline.ts';

/** A picture's size, and how far into it the viewer has gone. All in the same pixels. */
export interface Framing {
  readonly width: number;
  readonly height: number;
  /** 1, the default, fits the whole display. */
  readonly zoom?: number | undefined;
  /** How far the display's centre lies right of the picture's, and below it. */
  readonly panX?: number | undefined;
  readonly panY?: number | undefined;
}

/** The rectangle that a display takes, in pixels. */
export class Placement {
  x = 0;
  y = 0;
  width = 1;
  height = 1;

  fit(framing: Framing, aspect: number): this {
    this.height = Math.min(framing.height, framing.width / aspect) * (framing.zoom ?? 1);
    this.width = this.height * aspect;
    this.x = (framing.width - this.width) / 2 + (framing.panX ?? 0);
    this.y = (framing.height - this.height) / 2 + (framing.panY ?? 0);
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
