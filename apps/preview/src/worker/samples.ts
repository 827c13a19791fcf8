import type { State } from '@boresight/display';
import { type Picture, parseColor } from '@boresight/graphics';
import { backdropOf, closeUpFraming, Project, Shot, tileFraming } from '@boresight/project';
import { renderPixels } from '@boresight/renderer/browser';
import { MemoryFileSystem, resolvePath, WorkspaceLoader } from '@boresight/workspace';

/** Something to picture that is in no project yet. */
export interface SampleRequest {
  /** A project's texts by their paths, or one fragment of config, which is shown close up. */
  readonly source: Readonly<Record<string, string>> | string;
  readonly set: State;
}

const FOLDER = '/sample';
const FRAGMENT = 'sample.hpp';
/** In heights of the display. Filling the tile with a small symbol would make its lines clumsy. */
const SMALLEST_VIEW = 0.12;

export function pictureOfSample({ source, set }: SampleRequest, side: number): Promise<Picture> {
  const isFragment = typeof source === 'string';
  const texts = Object.entries(isFragment ? { [FRAGMENT]: source } : source);
  const files = new MemoryFileSystem(
    Object.fromEntries(texts.map(([path, text]) => [resolvePath(FOLDER, path), text])),
  );
  const project = new Project(
    new WorkspaceLoader(files, isFragment ? resolvePath(FOLDER, FRAGMENT) : FOLDER).load(),
  );
  const { assets } = project;
  const { displays } = project.surfaces[0]!;
  const lists = new Shot(displays, { set }).draw();
  const framing = isFragment
    ? closeUpFraming(lists[0]!, assets, side, SMALLEST_VIEW)
    : tileFraming(displays, lists, assets, side);
  return renderPixels(lists, assets, { ...framing, background: parseColor(backdropOf(displays))! });
}
