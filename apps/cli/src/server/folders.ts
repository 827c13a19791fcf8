import { stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { isAbsolute } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { joinPath, normalizePath, parentPath } from '@boresight/workspace';
import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';
import type { FolderListing } from '@boresight/workspace/server-protocol';
import { Refusal } from './refusal.ts';

const DRIVES = [...'CDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `${letter}:/`);
/** A drive whose server is gone takes many seconds to say so. */
const DRIVE_WAIT_MS = 500;
const HIDDEN = /^[.$]/;
const OF_A_MOD = /^(config\.(cpp|bin)|description\.ext|boresight\.toml|addons|\.hemtt|.*\.pbo)$/i;

/** The folder that a user typed or pasted. Explorer's "Copy as path" puts it in quotes. */
export function folderNamed(typed: string): string {
  const path = normalizePath(typed.trim().replace(/^"(.*)"$/, '$1'));
  // By its name first: merely resolving `//host/share` would call that host.
  if (path.startsWith('//'))
    throw new Refusal(403, 'A network path counts only from the command line. A mapped drive works here.');
  if (!isAbsolute(path)) throw new Refusal(400, `Give the whole path, such as ${absolutePath(homedir())}.`);
  const folder = absolutePath(path);
  if (!nodeFileSystem.status(folder)?.isDirectory) throw new Refusal(404, `There is no folder ${folder}.`);
  return folder;
}

/** The home folder, if none is named. */
export async function listFolder(typed: string): Promise<FolderListing> {
  const path = folderNamed(typed || homedir());
  const entries = nodeFileSystem.list(path);
  if (!entries) throw new Refusal(403, `${path} cannot be read.`);
  return {
    path,
    parent: parentPath(path) === path ? undefined : parentPath(path),
    folders: entries
      .filter(({ name, isDirectory }) => isDirectory && !HIDDEN.test(name))
      .map(({ name }) => joinPath(path, name))
      .map((folder) => ({ path: folder, looksLikeMod: looksLikeMod(folder) })),
    places: [absolutePath(homedir()), ...(await roots())],
  };
}

const looksLikeMod = (folder: string): boolean =>
  (nodeFileSystem.list(folder) ?? []).some(({ name }) => OF_A_MOD.test(name));

async function roots(): Promise<string[]> {
  if (process.platform !== 'win32') return ['/'];
  const tooLate = delay(DRIVE_WAIT_MS);
  const found = await Promise.all(
    DRIVES.map((drive) => Promise.race([stat(drive), tooLate]).catch(() => undefined)),
  );
  return DRIVES.filter((_, index) => found[index]);
}
