import type { Assets, CockpitScene, DrawList, Picture } from '@boresight/graphics';
import { CanvasPainter } from '../canvas/canvas-painter.ts';
import { readPixels, writePixels } from '../canvas/pixels.ts';
import { type SheetCell, sheetFrame } from '../canvas/sheet.ts';
import type { RenderOptions } from '../options.ts';
import { prepareFrame } from '../prepare-frame.ts';
import { loadPaints } from '../scene/paint.ts';
import { rasterise } from '../scene/raster/rasterise.ts';

const painter = new CanvasPainter({ createPath: (data) => new Path2D(data), createImage: toCanvas });

/** Draws lists one over another, in a page or a worker, as the command does: for exports and thumbnails. */
export async function renderPixels(
  lists: readonly DrawList[],
  assets: Assets,
  options: RenderOptions,
): Promise<Picture> {
  const frame = await prepareFrame(lists, assets, options);
  const context = createContext(options.width, options.height);
  painter.paint(context, frame, assets, options);
  return readPixels(context, options.width, options.height);
}

/** Draws a scene's cockpit without its screens, and without the GPU. */
export async function renderMeshes(
  scene: CockpitScene,
  assets: Assets,
  size: Pick<RenderOptions, 'width' | 'height'>,
): Promise<Picture> {
  await loadPaints(
    scene.cockpit.map(({ material }) => material),
    assets,
  );
  return rasterise(scene, [], assets, size);
}

/** The pictures in a grid, each over its label. */
export const contactSheet = (cells: readonly SheetCell[]): Promise<Picture> =>
  renderPixels(...sheetFrame(cells));

export const encodePng = (picture: Picture): Promise<Blob> => toCanvas(picture).convertToBlob();

/** The hint keeps the canvas off the GPU, so that its pixels do not depend on one. */
const createContext = (width: number, height: number): OffscreenCanvasRenderingContext2D =>
  new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;

function toCanvas(picture: Picture): OffscreenCanvas {
  const context = createContext(picture.width, picture.height);
  writePixels(context, picture);
  return context.canvas;
}
