import { InputError } from '@boresight/base';
import { fileStem } from '@boresight/project';
import {
  baseName,
  foldersUpFrom,
  isInside,
  joinPath,
  openedPathOf,
  type ProjectSurvey,
} from '@boresight/workspace';
import { absolutePath, holds, nodeFileSystem } from '@boresight/workspace/node';
import { BaselineFolder } from './baseline-folder.ts';
import { Scope } from './scope.ts';

export interface Place {
  readonly folder: string;
  readonly scope: Scope;
}

const isFolder = (path: string): boolean => nodeFileSystem.status(path)?.isDirectory ?? false;

/** Where the baselines of what was opened lie: in the folder that was named, or else in the usual one. */
export function placeBaselines(typed: string, { root }: ProjectSurvey, named: string | undefined): Place {
  const path = absolutePath(typed);
  const scope = new Scope(root, path);
  if (named !== undefined) return { folder: named, scope };
  const usual = { folder: usualFolder(root, openedPathOf(nodeFileSystem, path)), scope };
  const former = formerPlaces(root, path).find((place) => place.folder !== usual.folder && isInUse(place));
  return former && !isInUse(usual) ? former : usual;
}

/** Fragments that lie side by side all call their display `MFD`, so each has a folder of its own. */
function usualFolder(root: string, path: string): string {
  const isLoneFile = !isFolder(path) && !/^config\./i.test(baseName(path));
  return absolutePath(joinPath(root, 'snapshots', isLoneFile ? fileStem(baseName(path)) : ''));
}

/** Version 0.1.0 took `boresight.toml` for a fragment, and a folder deep in an addon for a root. */
const formerPlaces = (root: string, path: string): Place[] =>
  foldersUpFrom(path)
    .filter((folder) => isInside(root, folder) && isFolder(folder))
    .map((folder) => ({ folder: usualFolder(folder, path), scope: new Scope(folder, path) }));

const isInUse = ({ folder, scope }: Place): boolean =>
  isFolder(folder) && new BaselineFolder(folder).holdsAny((known) => scope.isSame(known.opened));

/** A project file may come from anyone, and could name the folder of the user's own pictures. */
export function refuseOthersFolder(folder: string, baselines: BaselineFolder, { root }: ProjectSurvey): void {
  const holdsFiles = (nodeFileSystem.list(folder) ?? []).some(({ name }) => !name.startsWith('.'));
  if (holds(root, folder) || !holdsFiles || baselines.holdsAny()) return;
  throw new InputError(
    `Cannot write ${folder}: it lies outside the project, and holds files but no baseline.`,
    {
      help: 'boresight.toml names it. If it is the right folder, name it once with --snapshots.',
    },
  );
}
