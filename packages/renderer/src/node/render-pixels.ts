import { setImmediate } from 'node:timers/promises';
import type { Assets, DrawList, Picture } from '@boresight/graphics';
import { type SheetCell, sheetFrame } from '../canvas/sheet.ts';
import type { RenderOptions } from '../options.ts';
import { prepareFrame } from '../prepare-frame.ts';

/** Draws lists one over another. */
export async function renderPixels(
  lists: readonly DrawList[],
  assets: Assets,
  options: RenderOptions,
): Promise<Picture> {
  // Skia is loaded late, since most commands draw nothing.
  const [{ drawPixels }, frame] = await Promise.all([
    import('./skia-canvas.ts'),
    prepareFrame(lists, assets, options),
  ]);
  const picture = drawPixels(frame, assets, options);
  // The canvas frees native memory only between turns of the event loop.
  await setImmediate();
  return picture;
}

/** The pictures in a grid, each over its label. */
export const contactSheet = (cells: readonly SheetCell[]): Promise<Picture> =>
  renderPixels(...sheetFrame(cells));
