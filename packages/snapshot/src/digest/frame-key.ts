import { type Assets, type DrawItem, type DrawList, itemsOf } from '@boresight/graphics';
import type { RenderInput } from '@boresight/project';
import { RENDERER_VERSION } from '@boresight/renderer/node';
import { finishHash, newHash } from '../hash.ts';
import { assetHashOf } from './asset-hashes.ts';
import { sceneHashes } from './scene-hashes.ts';

/**
 * A hash of all that the pixels depend on, with numbers unrounded: frames with one key are one picture.
 * The names of displays and elements are not part of it.
 */
export function frameKey({ lists, assets, options, scene }: RenderInput): string {
  const hash = newHash().update(
    JSON.stringify([RENDERER_VERSION, options.width, options.height, options.background]),
  );
  if (scene) hash.update(JSON.stringify(sceneHashes(scene, assets)));
  for (const list of lists) {
    const items = itemsOf(list);
    hash.update(JSON.stringify([list.colorSpace, items.map((item) => lookOf(item, assets))]));
    for (const numbers of numbersOf(list, items)) hash.update(numbers);
  }
  return finishHash(hash);
}

/** Items are reused, so the fields of other kinds hold leftovers. */
function lookOf(item: DrawItem, assets: Assets): (string | number)[] {
  const { kind, pathCount } = item;
  switch (kind) {
    case 'line':
      return [kind, pathCount, '', item.width, item.lineType];
    case 'polygon':
      return [kind, pathCount, assetHashOf(item, assets)];
    case 'text':
      return [kind, pathCount, assetHashOf(item, assets), item.text, item.align, Number(item.isAlignedShort)];
  }
}

function numbersOf(list: DrawList, items: readonly DrawItem[]): (Float64Array | Uint32Array)[] {
  const paints = new Float64Array(1 + 8 * items.length);
  paints[0] = list.pictureAspect;
  let pathCount = 0;
  for (const [at, item] of items.entries()) {
    paints.set(item.color, 1 + 8 * at);
    paints.set(item.clip, 5 + 8 * at);
    pathCount += item.pathCount;
  }
  const starts = list.pathStarts.subarray(0, pathCount + 1);
  return [paints, list.area, starts, list.points.subarray(0, 2 * starts[pathCount]!)];
}
