import { lstatSync } from 'node:fs';
import { Disk } from '../../files/disk.ts';
import { foldersUpFrom, normalizePath, parentPath } from '../../paths.ts';
import { findSurroundings } from '../../project/find-root.ts';
import type { ProjectSurvey } from '../../survey.ts';
import { nodeFileSystem, unlessUnreadable } from '../node-file-system.ts';
import { holds, realPath } from '../real-path.ts';
import type { Objection } from './write-error.ts';

/** The project on whose behalf something is written. */
export type Writer = Pick<ProjectSurvey, 'root' | 'foreignPaths'>;

export const isLink = (path: string): boolean =>
  unlessUnreadable(() => lstatSync(path, { throwIfNoEntry: false }))?.isSymbolicLink() ?? false;

/**
 * A link in a project came with it, from anyone, so it may not lead out of that project. Other links are
 * the user's own, as are those on the way to the working folder or to the project that was opened.
 */
export function strayLinkOnWayTo(folder: string, writer: Writer | undefined): Objection | undefined {
  const chosen = [normalizePath(process.cwd()), ...(writer ? [writer.root] : [])];
  for (const link of foldersUpFrom(folder).reverse()) {
    if (chosen.some((path) => holds(link, path)) || !isLink(link)) continue;
    const project = writer && holds(writer.root, link) ? writer.root : projectAround(parentPath(link));
    const target = realPath(link);
    if (project === undefined || holds(realPath(project), target)) continue;
    return {
      cause: `${link} is a link that leads outside the project`,
      help: `Remove the link or, if you trust it, name its target yourself: ${target}`,
    };
  }
  return undefined;
}

function projectAround(folder: string): string | undefined {
  const { root, isProject, repository } = findSurroundings(new Disk(nodeFileSystem), folder);
  return isProject ? root : repository;
}

/** A project may lie inside the game's folder, as missions do, and is still the user's. */
export function foreignOwnerOf(real: string, { root, foreignPaths }: Writer): Objection | undefined {
  const project = realPath(root);
  const isUsers = (foreign: string): boolean =>
    foreign !== project && holds(foreign, project) && holds(project, real);
  const owner = foreignPaths.map(realPath).find((foreign) => holds(foreign, real) && !isUsers(foreign));
  if (owner === undefined) return undefined;
  return {
    cause: `it lies in ${owner}, which is the game or another mod`,
    help: 'Boresight never writes there. Choose another folder.',
  };
}
