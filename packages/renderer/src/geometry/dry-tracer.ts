import { FrameTracer } from './frame-tracer.ts';
import type { Painter } from './painter.ts';

const ignore = (): void => {};

/** Works out every shape of a frame, and paints none. */
export const dryTracer = (
  outline: Painter['outline'] = ignore,
  patch: Painter['patch'] = ignore,
): FrameTracer =>
  new FrameTracer({ begin: ignore, stroke: ignore, face: ignore, patch, outline, end: ignore });
