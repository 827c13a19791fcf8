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
import type { Framing } from './geometry/placement.ts';
import { checkPictureSize, type RenderOptions } from './options.ts';

const WHOLE_PICTURE: Framing = { width: 1024, height: 1024 };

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
 * Checks a picture's size and fetches the outlines and decoders that it needs. Gives the lists
 * as they were at the call, since their owner may refill them in the meantime.
 */
export async function prepareFrame(
  lists: readonly DrawList[],
  assets: Assets,
  options: RenderOptions,
): Promise<DrawList[]> {
  checkPictureSize(options.width, options.height);
  const copies = lists.map(copyList);
  await loadWhatIsDrawn(copies, assets, options);
  return copies;
}

/** Fetches the outlines and decoders that the lists need, which a dry run finds. */
export async function loadWhatIsDrawn(
  lists: readonly DrawList[],
  assets: Assets,
  framing = WHOLE_PICTURE,
): Promise<void> {
  wanted.clear();
  scout.trace(lists, assets, framing);
  const decoders = [...unready].map((level) => level.load());
  unready.clear();
  await Promise.all([...[...wanted.values()].map(loadOutline), ...decoders]);
}
