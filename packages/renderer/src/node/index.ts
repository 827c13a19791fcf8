export type { Picture } from '@boresight/graphics';
export { RENDERER_VERSION } from '../version.ts';
export { encodeAnimation } from './animation.ts';
export { decodePng, encodePng, encodeSmallPng } from './png.ts';
export { contactSheet, renderPixels } from './render-pixels.ts';
export { renderPicture } from './render-scene.ts';
