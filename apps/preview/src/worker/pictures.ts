import type { State } from '@boresight/display';
import type { Picture } from '@boresight/graphics';
import { type ProjectVersion, tileFraming } from '@boresight/project';
import { contactSheet, encodePng, renderPixels } from '@boresight/renderer/browser';
import { bandsOf } from './contents.ts';

const CELL_SIDE = 512;

export function thumbnail(
  version: ProjectVersion,
  names: readonly string[],
  set: State,
  side: number,
): Promise<Picture> {
  const { shot, format } = version.resolve({ displays: names, set });
  const lists = shot.draw();
  const { assets } = version.project;
  const framing = tileFraming(shot.displays, lists, assets, side);
  return renderPixels(lists, assets, { ...framing, background: format.background });
}

/** The top-level pages, with the first of each band. */
export async function sheetOf(version: ProjectVersion, names: readonly string[]): Promise<Blob> {
  const tops = bandsOf(version, names)
    .map(({ pages }) => pages[0]!)
    .filter(({ parent }) => parent === undefined);
  const drawn = [];
  for (const { name, set } of tops.length > 0 ? tops : [{ name: 'Default', set: {} }])
    drawn.push({ label: name, picture: await thumbnail(version, names, set, CELL_SIDE) });
  return encodePng(await contactSheet(drawn));
}
