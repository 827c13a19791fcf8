import {
  type Assets,
  type CockpitScene,
  type Frame,
  lensOf,
  type Picture,
  type SceneScreen,
} from '@boresight/graphics';
import { checkPictureSize, type RenderOptions } from '../options.ts';
import { screenPixels } from '../scene/conventions.ts';
import { loadPaints } from '../scene/paint.ts';
import { rasterise } from '../scene/raster/rasterise.ts';
import { renderPixels } from './render-pixels.ts';

interface PictureInput extends Frame {
  readonly options: RenderOptions;
  readonly scene?: CockpitScene | undefined;
}

/** Draws the lists flat or, given a scene that holds them, the view from its seat. It needs no GPU. */
export const renderPicture = ({ lists, assets, options, scene }: PictureInput): Promise<Picture> =>
  scene ? renderScene(scene, assets, options) : renderPixels(lists, assets, options);

async function renderScene(scene: CockpitScene, assets: Assets, options: RenderOptions): Promise<Picture> {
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
