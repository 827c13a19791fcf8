import { isInside, relativePath, resolvePath } from '@boresight/workspace';
import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';
import { printNote } from '../terminal/output.ts';

/** One letter before the colon is a drive. */
const URL_START = /^[a-z][a-z\d+.-]+:/i;
const PATH_LIKE = /^\.|^\/|^[a-z]:|\\|\.(tgz|tar|tar\.gz)$/i;

/**
 * What npm takes in a workflow, which runs on Linux at the top of the repository.
 * It would take `tools/x.tgz`, without `./`, for a repository on GitHub.
 */
export function packageForWorkflow(spec: string, repository: string): string {
  const typed = spec.replace(/^file:(?!\/\/)/i, '');
  if (typed === spec && (URL_START.test(spec) || !PATH_LIKE.test(spec))) return spec;
  const fromHere = absolutePath(typed);
  const path = nodeFileSystem.status(fromHere) ? fromHere : absolutePath(resolvePath(repository, typed));
  const way = relativePath(repository, path);
  if (!isInside(repository, path)) {
    printNote(
      `The workflow will not find ${path}, which lies outside the repository. Commit a copy, and name that.`,
    );
    return way.startsWith('../') && !typed.startsWith('/') ? way : path;
  }
  if (!nodeFileSystem.status(path)) printNote(`There is no ${path} yet. Commit it with the workflow.`);
  return `./${way}`;
}
