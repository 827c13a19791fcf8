import type { Contents } from '../files/contents.ts';
import type { Disk } from '../files/disk.ts';
import type { StoredFile } from '../files/stored-file.ts';
import { segmentsOf } from '../paths.ts';

export const PREFIX_FILES = ['$PBOPREFIX$', '$PBOPREFIX$.txt', 'pboprefix.txt', '$PREFIX$'];

export const prefixFileIn = (disk: Disk, folder: string): StoredFile | undefined =>
  PREFIX_FILES.map((name) => disk.find(folder, [name])).find((file) => file !== undefined);

/** What the folder's prefix file says. An empty file says nothing. */
export function declaredPrefix(disk: Disk, contents: Contents, folder: string): string | undefined {
  const file = prefixFileIn(disk, folder);
  return parsePrefix((file && contents.text(file)) ?? '');
}

/** The file holds the prefix alone, or `key=value` lines of which one is `prefix`. */
function parsePrefix(text: string): string | undefined {
  const lines = text.split(/[\r\n]+/).map((line) => line.replace(/\/\/.*/, '').trim());
  const keyed = lines.map((line) => /^prefix\s*=(.*)/i.exec(line)?.[1]).find((value) => value !== undefined);
  const written = keyed ?? lines.find((line) => line !== '' && !line.includes('=')) ?? '';
  return segmentsOf(written.replace(/[";]/g, '').trim()).join('\\') || undefined;
}
