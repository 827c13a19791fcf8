// The types that users see are written in ../types, so that they name no private package.

import { fileURLToPath } from 'node:url';
import { frameToJson } from '@boresight/graphics';
import { Project, parseState, RequestFiles, renderInputOf, resolveShot } from '@boresight/project';
import { renderSvg } from '@boresight/renderer';
import { encodePng, renderPicture } from '@boresight/renderer/node';
import { WorkspaceLoader } from '@boresight/workspace';
import { absolutePath, nodeFileSystem, steamFolders } from '@boresight/workspace/node';
import type * as Api from '../types/index.d.ts';
import { definesOf, diagnosticsOf, displaysOf, withHelp } from './plain-data.ts';
import { sizedShots } from './sized-shots.ts';

export const openProject: typeof Api.openProject = (path, options = {}) => {
  const project = withHelp(() => load(path, options));
  return {
    displays: () => displaysOf(project),
    diagnostics: () => diagnosticsOf(project),
    shot: (request = {}) => withHelp(() => shotOf(project, request)),
  };
};

function load(path: string | URL, { include, mods, game, define, language }: Api.ProjectOptions): Project {
  const loader = new WorkspaceLoader(
    nodeFileSystem,
    absolutePath(typeof path === 'string' ? path : fileURLToPath(path)),
    {
      includes: include?.map(absolutePath),
      mods: mods?.map(absolutePath),
      game: game && absolutePath(game),
      defines: definesOf(define),
      language,
      steamFolders: steamFolders(),
      reproducible: true,
    },
  );
  return new Project(loader.load());
}

function shotOf(
  project: Project,
  { display = [], set = {}, time, size, setup = [], hold = {}, ...rest }: Api.ShotOptions,
): Api.Shot {
  const request = {
    ...rest,
    displays: [display].flat(),
    set: parseState(set),
    setups: [setup].flat(),
    holds: Object.fromEntries(Object.entries(hold).map(([name, value]) => [name, String(value)])),
    timeSeconds: time,
    size: size?.toString(),
  };
  const files = new RequestFiles(nodeFileSystem, project.workspace.root);
  const sized = resolveShot(project, request, { files });
  const shot: Api.Shot = {
    frame: () => frameToJson(renderInputOf(sized).lists),
    png: async () => encodePng(await renderPicture(renderInputOf(sized))),
    svg: async () => {
      if (sized.shot.cockpit) throw new Error('The cockpit view has no SVG. Use png().');
      const { lists, assets, options } = renderInputOf(sized);
      return renderSvg(lists, assets, options);
    },
  };
  sizedShots.set(shot, sized);
  return shot;
}
