import { type PageBand, type ProjectVersion, Surface } from '@boresight/project';
import type { FileSystem } from '@boresight/workspace';
import type { Contents } from './protocol.ts';
import { scenarioNames } from './scenarios.ts';
import { unnamedLinkDisplays } from './unnamed-link.ts';

/** `earlier` is from before a save. What the view opened on stays while it exists, so that no edit moves the view. */
export function contentsOf(
  version: ProjectVersion,
  files: FileSystem,
  earlier: Contents | undefined,
): Contents {
  const { project } = version;
  const opening = version.opening(earlier?.mainSurface);
  const { workspace, displays, surfaces } = project;
  const linked = earlier?.unnamedLinkDisplays.filter((name) => version.display(name)) ?? [];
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
    mainSurface: opening.surface?.name,
    unnamedLinkDisplays: linked.length > 0 ? linked : unnamedLinkDisplays(project),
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
