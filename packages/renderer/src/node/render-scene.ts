import { type Assets, type CockpitScene, lensOf, type Picture, type SceneScreen } from '@boresight/graphics';
import { checkPictureSize, type RenderOptions } from '../options.ts';
import { screenPixels } from '../scene/conventions.ts';
import { loadPaints } from '../scene/paint.ts';
import { rasterise } from '../scene/raster/rasterise.ts';
import { renderPixels } from './render-pixels.ts';

export type SceneOptions = Pick<RenderOptions, 'width' | 'height' | 'brightness'>;

/** Draws the view from a seat, with no GPU. */
export async function renderScene(
  scene: CockpitScene,
  assets: Assets,
  options: SceneOptions,
): Promise<Picture> {
  const { width, height, brightness } = options;
  checkPictureSize(width, height);
  const lens = lensOf(scene.camera, width, height);
  const drawScreen = ({ quad, lists }: SceneScreen): Promise<Picture> | undefined => {
    const size = lists[0] && screenPixels(quad, lists[0].pictureAspect, scene.camera, lens, options);
    return size && renderPixels(lists, assets, { ...size, brightness, background: [0, 0, 0, 0] });
  };
  const meshes = [...scene.cockpit, ...scene.outside.meshes.map(({ mesh }) => mesh)];
  const [pictures] = await Promise.all([
    Promise.all(scene.screens.map(drawScreen)),
    loadPaints(new Set(meshes.map(({ material }) => material)), assets),
  ]);
  return rasterise(scene, pictures, assets, options);
}
