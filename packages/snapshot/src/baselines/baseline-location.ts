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
import { allIn, type Baselines } from './baselines.ts';
import { openBaselines } from './open-baselines.ts';
import { OpenedPart } from './opened-part.ts';

export interface BaselineLocation {
  readonly folder: string;
  readonly openedPart: OpenedPart;
}

const isFolder = (path: string): boolean => nodeFileSystem.status(path)?.isDirectory ?? false;

/** Where the baselines of what was opened lie: in the folder that was named, or else in the usual one. */
export function locateBaselines(
  typed: string,
  { root }: ProjectSurvey,
  named: string | undefined,
): BaselineLocation {
  const path = absolutePath(typed);
  const openedPart = new OpenedPart(root, path);
  if (named !== undefined) return { folder: named, openedPart };
  const usual = { folder: usualFolder(root, openedPathOf(nodeFileSystem, path)), openedPart };
  const former = formerLocations(root, path).find(
    (location) => location.folder !== usual.folder && isInUse(location),
  );
  return former && !isInUse(usual) ? former : usual;
}

/** Fragments that lie side by side all call their display `MFD`, so each has a folder of its own. */
function usualFolder(root: string, path: string): string {
  const isLoneFile = !isFolder(path) && !/^config\./i.test(baseName(path));
  return absolutePath(joinPath(root, 'snapshots', isLoneFile ? fileStem(baseName(path)) : ''));
}

/** Version 0.1.0 took `boresight.toml` for a fragment, and a folder deep in an addon for a root. */
const formerLocations = (root: string, path: string): BaselineLocation[] =>
  foldersUpFrom(path)
    .filter((folder) => isInside(root, folder) && isFolder(folder))
    .map((folder) => ({ folder: usualFolder(folder, path), openedPart: new OpenedPart(folder, path) }));

const isInUse = ({ folder, openedPart }: BaselineLocation): boolean =>
  isFolder(folder) && allIn(openBaselines(folder)).some((known) => openedPart.isSame(known.opened));

/** A project file may come from anyone, and could name the folder of the user's own pictures. */
export function refuseOthersFolder(folder: string, baselines: Baselines, { root }: ProjectSurvey): void {
  const holdsFiles = (nodeFileSystem.list(folder) ?? []).some(({ name }) => !name.startsWith('.'));
  if (holds(root, folder) || !holdsFiles || allIn(baselines).length > 0) return;
  throw new InputError(
    `Cannot write ${folder}: it lies outside the project, and holds files but no baseline.`,
    {
      help: 'boresight.toml names it. If it is the right folder, name it once with --snapshots.',
    },
  );
}

/** The preview's page can edit the project file, and must not gain a way to write elsewhere by it. */
export function refuseOutside(folder: string, root: string): void {
  if (holds(root, folder)) return;
  throw new InputError(`The preview cannot write ${folder}, which lies outside the project.`, {
    help: 'Accept the pictures with boresight test.',
  });
}
