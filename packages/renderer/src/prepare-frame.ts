import {
  type Assets,
  copyList,
  type DrawList,
  loadOutline,
  type OutlineGlyph,
  outlineOf,
  type TextureLevel,
} from '@boresight/graphics';
import { dryTracer } from './geometry/dry-tracer.ts';
import { checkPictureSize, type RenderOptions } from './options.ts';

/** A glyph for each file of outlines that is not loaded. */
const wanted = new Map<string, OutlineGlyph>();
const unready = new Set<TextureLevel>();

const scout = dryTracer(
  (glyph) => {
    if (outlineOf(glyph) === undefined) wanted.set(glyph.file, glyph);
  },
  ({ level }) => {
    if (!level.isReady) unready.add(level);
  },
);

/**
 * Checks a picture's size and fetches the outlines and decoders that it needs, which a dry run finds. Gives the
 * lists as they were at the call, since their owner may refill them in the meantime.
 */
export async function prepareFrame(
  lists: readonly DrawList[],
  assets: Assets,
  options: RenderOptions,
): Promise<DrawList[]> {
  checkPictureSize(options.width, options.height);
  const copies = lists.map(copyList);
  wanted.clear();
  scout.trace(copies, assets, options);
  const decoders = [...unready].map((level) => level.load());
  unready.clear();
  await Promise.all([...[...wanted.values()].map(loadOutline), ...decoders]);
  return copies;
}
