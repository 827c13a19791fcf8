import { joinPath } from '@boresight/workspace';
import { FolderFiles } from '../baselines/folder-files.ts';
import { PairedFolder } from '../baselines/version-1/paired-folder.ts';

export interface StalePicture {
  readonly path: string;
  /** Gives false if the picture stays, since it is not the one that we wrote. */
  remove(): boolean;
}

/** The baselines that `checkPicture` wrote into a folder, but for these files. */
export function stalePictures(folder: string, wantedFiles: readonly string[]): StalePicture[] {
  const baselines = new PairedFolder(new FolderFiles(folder));
  const wanted = new Set(wantedFiles.map((file) => file.toLowerCase()));
  // Those in subfolders are of `boresight test`.
  const unwanted = baselines.files().filter((file) => !wanted.has(file) && !file.includes('/'));
  return unwanted
    .flatMap((file) => baselines.find(file) ?? [])
    .map((stale) => ({ path: joinPath(folder, stale.file), remove: () => baselines.remove(stale) }));
}
