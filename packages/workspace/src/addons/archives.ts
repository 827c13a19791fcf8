import type { Report } from '@boresight/base';
import { once } from '@boresight/base';
import * as z from 'zod/mini';
import type { FilePart } from '../file-system.ts';
import { cachedJson } from '../files/cached-json.ts';
import type { Disk } from '../files/disk.ts';
import { type StoredFile, stampOf, unreadableFile } from '../files/stored-file.ts';
import type { LoadOptions } from '../load-options.ts';
import type { Memo } from '../memo.ts';
import { extensionOf, parentPath } from '../paths.ts';
import type { Addon } from './addon.ts';
import { type Archive, type ArchiveSummary, archiveSummary, openArchive } from './archive.ts';

const folderIndex = z.array(z.tuple([z.string(), archiveSummary]));

const PBO_SIGNATURE = '\0sreV';

const hasArchiveName = (path: string): boolean => ['.pbo', '.ebo'].includes(extensionOf(path));

export const archivesIn = (disk: Disk, folder: string): StoredFile[] =>
  disk
    .children(folder, 'file')
    .filter(hasArchiveName)
    .flatMap((path) => disk.file(path) ?? []);

/** An exported mission has no signature, and is known by its name alone. */
export function isArchive(disk: Disk, path: string): boolean {
  const head = disk.fileSystem.read(path, { offset: 0, length: PBO_SIGNATURE.length });
  return String.fromCharCode(...(head ?? [])) === PBO_SIGNATURE || hasArchiveName(path);
}

/** Opens archives. One with the size and date that it had before is not read again, in this run or the next. */
export class Archives {
  constructor(
    private readonly disk: Disk,
    private readonly kept: Memo<Archive>,
    private readonly options: LoadOptions,
  ) {}

  /** Those that cannot be read are reported and left out. */
  open(files: readonly StoredFile[], report: Report): Addon[] {
    const addons: Addon[] = [];
    for (const [folder, inFolder] of byFolder(files)) {
      for (const [path, archive] of this.openFolder(folder, inFolder)) {
        if ('fault' in archive) report(unreadableFile(path, archive.fault));
        else {
          if (archive.summary.skipped > 0) report(unreadableFile(path, skippedFiles(archive.summary)));
          addons.push(archive.addon);
        }
      }
    }
    return addons;
  }

  private openFolder(folder: string, files: readonly StoredFile[]): Map<string, Archive> {
    const { cache, onProgress } = this.options;
    const key = `archives 1 ${folder}`;
    const cached = once(() => new Map(cachedJson(cache, key, folderIndex)));
    let isCacheStale = false;
    const configs: FilePart[] = [];
    const openOne = (file: StoredFile): Archive => {
      const known = cached().get(file.path);
      if (known?.stamp !== stampOf(file)) onProgress?.(`Indexing ${file.path}`);
      const archive = openArchive(this.disk.fileSystem, file, known);
      if ('summary' in archive && archive.summary !== known) {
        cached().set(file.path, archive.summary);
        isCacheStale = true;
      }
      for (const { offset, storedSize } of 'summary' in archive ? archive.summary.configs : [])
        configs.push({ path: file.path, offset, length: storedSize });
      return archive;
    };
    const archives = new Map<string, Archive>();
    for (const file of files) {
      const isUnchanged = (kept: Archive): boolean => kept.stamp === stampOf(file);
      archives.set(
        file.path,
        this.kept.get(file.path, isUnchanged, () => openOne(file)),
      );
    }
    if (isCacheStale)
      cache?.set(key, JSON.stringify([...cached()].filter(([path]) => this.disk.status(path))));
    this.disk.fileSystem.readAhead?.(configs);
    return archives;
  }
}

const skippedFiles = ({ skipped }: ArchiveSummary): string =>
  `the archive is cut short or scrambled, so ${skipped} of its files ${skipped === 1 ? 'is' : 'are'} left out`;

function byFolder(files: readonly StoredFile[]): Map<string, StoredFile[]> {
  const groups = new Map<string, StoredFile[]>();
  for (const file of files) {
    const folder = parentPath(file.path);
    if (!groups.has(folder)) groups.set(folder, []);
    groups.get(folder)!.push(file);
  }
  return groups;
}
