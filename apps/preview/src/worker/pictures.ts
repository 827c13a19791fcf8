import type { State } from '@boresight/display';
import type { Picture } from '@boresight/graphics';
import { backdropOf, Shot, tileFraming } from '@boresight/project';
import { parseColor } from '@boresight/renderer';
import { contactSheet, encodePng, renderPixels } from '@boresight/renderer/browser';
import type { Studio } from './studio.ts';

const CELL_SIDE = 512;

export function thumbnail(
  studio: Studio,
  names: readonly string[],
  set: State,
  side: number,
): Promise<Picture> {
  const displays = studio.displays(names);
  const lists = new Shot(displays, { set }).draw();
  const { assets } = studio.project;
  const background = parseColor(backdropOf(displays))!;
  return renderPixels(lists, assets, { ...tileFraming(displays, lists, assets, side), background });
}

/** The top-level pages, with the first of each band. */
export async function sheetOf(studio: Studio, names: readonly string[]): Promise<Blob> {
  const tops = studio
    .bands(names)
    .map(({ pages }) => pages[0]!)
    .filter(({ parent }) => parent === undefined);
  const drawn = [];
  for (const { name, set } of tops.length > 0 ? tops : [{ name: 'Default', set: {} }])
    drawn.push({ label: name, picture: await thumbnail(studio, names, set, CELL_SIDE) });
  return encodePng(await contactSheet(drawn));
}
