import { type PageBand, type ProjectVersion, Surface } from '@boresight/project';
import type { FileSystem } from '@boresight/workspace';
import type { Contents } from './protocol.ts';
import { scenarioNames } from './scenarios.ts';
import { unnamedLinkDisplays } from './unnamed-link.ts';

/** `earlierMain` stays the main surface while it exists, so that no edit moves the view to another. */
export function contentsOf(
  version: ProjectVersion,
  files: FileSystem,
  earlierMain: string | undefined,
): Contents {
  const { project } = version;
  const opening = version.opening();
  const { workspace, displays, surfaces } = project;
  return {
    root: workspace.root,
    displays: displays.map(({ name, kind }) => ({ name, kind })),
    surfaces: surfaces.map(({ name, label, kind, place, displays: layers }) => ({
      name,
      label,
      kind,
      place,
      displays: layers.map((layer) => layer.name),
    })),
    mainSurface: (surfaces.find(({ name }) => name === earlierMain) ?? opening.surface)?.name,
    unnamedLinkDisplays: unnamedLinkDisplays(project),
    scenarios: scenarioNames(files, workspace.root),
    terrain: workspace.terrain.name,
    mayRunScripts: version.scripts !== undefined,
    wantsScripts: version.wantsScripts,
    openingFault: opening.fault,
  };
}

/** The pages of a surface, or of some of its layers. */
export function bandsOf(version: ProjectVersion, names: readonly string[]): readonly PageBand[] {
  const displays = version.displays(names);
  return displays.length > 0 ? new Surface(displays).bands() : [];
}
