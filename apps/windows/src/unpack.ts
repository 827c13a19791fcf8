import { joinPath } from '@boresight/workspace';
import { nodeFileSystem, WritableFolder } from '@boresight/workspace/node';
import type { Contents } from './contents.ts';

/**
 * Writes the files that are not there yet, and gives their folder. Every start checks them all, so a start
 * that was cut short, or a disk cleaner, does no lasting harm.
 */
export function unpack(contents: Contents, parent: string, read: (path: string) => Uint8Array): string {
  const folder = new WritableFolder(joinPath(parent, contents.folderName));
  for (const { path, sizeBytes } of contents.files) {
    const file = joinPath(folder.path, path);
    const isThere = (): boolean => nodeFileSystem.status(file)?.sizeBytes === sizeBytes;
    try {
      if (!isThere()) folder.write(file, read(path));
    } catch (error) {
      // Another start may have written it meanwhile, and Windows does not replace a file that is in use.
      if (!isThere()) throw error;
    }
  }
  return folder.path;
}
