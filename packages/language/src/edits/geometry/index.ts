// Geometry alone, so that a page can load it without the config reader.
export { type Alignment, aligned, type Boxed, distributed, mirrored } from './arrange.ts';
export {
  boundsOfPoints,
  centreOf,
  cornersOf,
  IDENTITY,
  type Matrix,
  rotation,
  scaling,
  transformed,
  translation,
} from './matrix.ts';
export { arcPoints, circlePoints, rectanglePoints } from './shapes.ts';
export { type Guide, type Snapped, Snapper, type SnapTargets } from './snapper.ts';
