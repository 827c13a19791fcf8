import type { Size } from '../view/camera.ts';
import type { Perspective } from './perspective.ts';
import { warp } from './warp.ts';

const contextOfSize = ({ width, height }: Size): CanvasRenderingContext2D =>
  Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;

export function pixelsOf(image: ImageBitmap): ImageData {
  const context = contextOfSize(image);
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

export function warpedCanvas(source: ImageData, size: Size, toSource: Perspective): HTMLCanvasElement {
  const target = new ImageData(size.width, size.height);
  warp(source, target, toSource);
  const context = contextOfSize(size);
  context.putImageData(target, 0, 0);
  return context.canvas;
}
