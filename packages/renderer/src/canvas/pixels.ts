import type { Picture } from '@boresight/graphics';

export type Context2d = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

export function readPixels(context: Context2d, width: number, height: number): Picture {
  const { data } = context.getImageData(0, 0, width, height);
  return { width, height, rgba: new Uint8Array(data.buffer, data.byteOffset, data.length) };
}

export function writePixels(context: Context2d, { width, height, rgba }: Picture): void {
  const image = context.createImageData(width, height);
  image.data.set(rgba);
  context.putImageData(image, 0, 0);
}
