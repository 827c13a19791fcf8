// The types that users see are written in ../types, so that they name no private package.

import { fileURLToPath } from 'node:url';
import { InputError } from '@boresight/base';
import { frameToJson } from '@boresight/graphics';
import { faultsMet } from '@boresight/lint';
import { Project, parseState, RequestFiles, renderInputOf, resolveShot } from '@boresight/project';
import { renderSvg } from '@boresight/renderer';
import { encodePng, renderPixels } from '@boresight/renderer/node';
import { WorkspaceLoader } from '@boresight/workspace';
import { absolutePath, nodeFileSystem, steamFolders } from '@boresight/workspace/node';
import type * as Api from '../types/index.d.ts';
import { sizedShots } from './sized-shots.ts';

export const openProject: typeof Api.openProject = (path, options = {}) => {
  const project = withHelp(() => load(path, options));
  return {
    displays: () =>
      project.displays.map((display) => ({
        name: display.name,
        kind: display.kind,
        pages: display.pages().map(({ name }) => name),
      })),
    diagnostics: () => diagnosticsOf(project),
    shot: (request = {}) => withHelp(() => shotOf(project, request)),
  };
};

function load(
  path: string | URL,
  { include, mods, game, define = {}, language }: Api.ProjectOptions,
): Project {
  const loader = new WorkspaceLoader(
    nodeFileSystem,
    absolutePath(typeof path === 'string' ? path : fileURLToPath(path)),
    {
      includes: include?.map(absolutePath),
      mods: mods?.map(absolutePath),
      game: game && absolutePath(game),
      defines: Object.fromEntries(Object.entries(define).map(([name, value]) => [name, String(value)])),
      language,
      steamFolders: steamFolders(),
      reproducible: true,
    },
  );
  return new Project(loader.load());
}

function diagnosticsOf(project: Project): Api.Diagnostic[] {
  return faultsMet(project, project.displays).map(({ code, severity, message, help, location }) => ({
    code,
    severity,
    message,
    ...(help && { help }),
    ...(location && { file: location.file, line: location.line, column: location.column }),
  }));
}

function shotOf(
  project: Project,
  { display = [], set = {}, time, size, ...rest }: Api.ShotOptions,
): Api.Shot {
  const request = {
    ...rest,
    displays: [display].flat(),
    set: parseState(set),
    timeSeconds: time,
    size: size?.toString(),
  };
  const files = new RequestFiles(nodeFileSystem, project.workspace.root);
  const sized = resolveShot(project, request, { files });
  const shot: Api.Shot = {
    frame: () => frameToJson(renderInputOf(sized).lists),
    png: async () => {
      const { lists, assets, options } = renderInputOf(sized);
      return encodePng(await renderPixels(lists, assets, options));
    },
    svg: async () => {
      const { lists, assets, options } = renderInputOf(sized);
      return renderSvg(lists, assets, options);
    },
  };
  sizedShots.set(shot, sized);
  return shot;
}

/** A stack trace shows only the message, so the way to mend it goes there. */
function withHelp<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError && error.details.help)
      throw new Error(`${error.message}\n${error.details.help}`);
    throw error;
  }
}
