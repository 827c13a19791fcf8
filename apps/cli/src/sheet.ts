import { type Display, explainEmpty } from '@boresight/display';
import { type DrawList, itemsOf } from '@boresight/graphics';
import {
  namedDisplays,
  type Project,
  resolveShot,
  type ShotContext,
  type ShotRequest,
  Surface,
  shortName,
  tileFraming,
} from '@boresight/project';
import type { PictureOptions } from './options/picture-options.ts';
import type { ChoiceOptions } from './options/shot-options.ts';
import { printNote } from './terminal/output.ts';
import { placesOf } from './terminal/surfaces.ts';
import { writeOutput } from './write-picture.ts';

const TILE_SIDE = 384;

/** A caption alone, for a sheet that would have no tile. */
const NOTHING = {
  label: 'Every surface is empty.',
  picture: { width: TILE_SIDE, height: 1, rgba: new Uint8Array(4 * TILE_SIDE) },
};

/** One picture of every surface, or of what is named. Look-alikes share a tile, and empty ones get none. */
export async function writeSheet(
  project: Project,
  request: ShotRequest,
  context: ShotContext,
  options: ChoiceOptions & PictureOptions,
): Promise<void> {
  const { contactSheet, encodePng, renderPixels } = await import('@boresight/renderer/node');
  const defaults = { side: TILE_SIDE };
  const cells = [];
  for (const [surface, ...others] of tilesOf(project, options)) {
    const { displays, place, label } = surface!;
    const { shot, timeSeconds, format } = resolveShot(project, request, { ...context, displays, defaults });
    const lists = shot.draw(timeSeconds);
    const name = nameOf(displays[0]!, project);
    const elsewhere = placesOf(others, surface!);
    if (!lists.some(showsSomething)) {
      const reason = explainEmpty(displays[0]!, shot.situationAt(timeSeconds));
      printNote(`${name} is empty, and left out${elsewhere && ` (also on ${elsewhere})`}. ${reason}`);
      continue;
    }
    if (elsewhere) printNote(`${name} is drawn once. It is also on ${elsewhere}.`);
    const picture = await renderPixels(lists, project.assets, {
      ...format.optionsFor(lists),
      brightness: options.brightness,
      ...(typeof format.size === 'number' && tileFraming(displays, lists, project.assets, format.size)),
    });
    const more = others.length > 0 ? ` (and ${others.length} alike)` : '';
    cells.push({ label: [...place, label].join('/') + more, picture });
  }
  writeOutput(options.output, encodePng(await contactSheet(cells.length > 0 ? cells : [NOTHING])));
}

/** For each tile, the surface to draw and then those that look like it. */
function tilesOf(project: Project, { surface, display }: ChoiceOptions): readonly (readonly Surface[])[] {
  if (!surface && !display) return project.lookAlikes.groups();
  const layers = [
    ...(surface ?? []).map((name) => namedDisplays(project, { surfaces: [name] })),
    ...namedDisplays(project, { displays: display }).map((one) => [one]),
  ];
  return layers.map((displays) => [new Surface(displays)]);
}

const nameOf = (display: Display, project: Project): string => shortName(display, project.displays);

const showsSomething = (list: DrawList): boolean => itemsOf(list).some(({ color }) => color[3]! > 0);
