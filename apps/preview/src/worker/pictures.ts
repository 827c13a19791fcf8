import type { State } from '@boresight/engine';
import type { Picture } from '@boresight/graphics';
import { pictureSize, Shot } from '@boresight/project';
import { contactSheet, encodePng, renderPixels } from '@boresight/renderer/browser';
import { copyFrame } from './copy-frame.ts';
import type { Cell } from './protocol.ts';
import type { Studio } from './studio.ts';

const BLACK = [0, 0, 0, 1] as const;
const CELL_SIDE = 512;

export function thumbnail(
  studio: Studio,
  displays: readonly string[],
  set: State,
  side: number,
): Promise<Picture> {
  const shot = new Shot(studio.displays(displays), { set });
  const { lists, assets } = copyFrame({ lists: shot.draw(), assets: studio.project.assets });
  return renderPixels(lists, assets, { ...pictureSize(side, lists[0]?.aspect ?? 1), background: BLACK });
}

export async function sheetOf(
  studio: Studio,
  displays: readonly string[],
  cells: readonly Cell[],
): Promise<Blob> {
  const drawn = [];
  for (const { label, set } of cells)
    drawn.push({ label, picture: await thumbnail(studio, displays, set, CELL_SIDE) });
  return encodePng(await contactSheet(drawn));
}
