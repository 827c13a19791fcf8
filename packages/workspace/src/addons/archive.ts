import { once } from '@boresight/base';
import { FormatError, openPbo, type PboEntry, type PboSource, readPboEntry } from '@boresight/formats';
import * as z from 'zod/mini';
import type { FileSystem } from '../file-system.ts';
import { attempt, lockedFile, type StoredFile, stampOf } from '../files/stored-file.ts';
import { baseName, extensionOf, gamePathKey, segmentsOf } from '../paths.ts';
import { type Addon, MISSION_CONFIG } from './addon.ts';

const entries = z.array(
  z.object({
    name: z.string(),
    offset: z.int().check(z.nonnegative()),
    storedSize: z.uint32(),
    size: z.uint32(),
    isCompressed: z.boolean(),
  }),
);

/** What every load needs of an archive. Its whole list of files is read only when one is looked for. */
export const archiveSummary = z.object({
  stamp: z.string(),
  prefix: z.string(),
  configs: entries,
  stringtables: entries,
  skipped: z.number(),
});

export type ArchiveSummary = z.infer<typeof archiveSummary>;

export type Archive =
  | { readonly stamp: string; readonly summary: ArchiveSummary; readonly addon: Addon }
  | { readonly stamp: string; readonly fault: string };

export function openArchive(fileSystem: FileSystem, file: StoredFile, cached?: ArchiveSummary): Archive {
  const stamp = stampOf(file);
  if (extensionOf(file.path) === '.ebo') {
    return { stamp, fault: 'the archive is encrypted (EBO), and only the game can read it' };
  }
  const source = sourceOf(fileSystem, file);
  const summary = cached?.stamp === stamp ? cached : attempt(() => summarise(file, source));
  if (summary instanceof FormatError) return { stamp, fault: summary.message };
  return { stamp, summary, addon: addonOf(file, source, summary) };
}

const sourceOf = (fileSystem: FileSystem, { path, sizeBytes }: StoredFile): PboSource => ({
  size: sizeBytes,
  read(offset, length) {
    const bytes = fileSystem.read(path, { offset, length });
    if (!bytes) throw lockedFile();
    return bytes;
  },
});

function summarise(file: StoredFile, source: PboSource): ArchiveSummary {
  const { prefix, entries, skipped } = openPbo(source);
  const configs = onePerFolder(entries, /config\.(bin|cpp)$/i);
  const mission = entries.filter(
    (entry) => configs.length === 0 && gamePathKey(entry.name) === MISSION_CONFIG,
  );
  return {
    stamp: stampOf(file),
    prefix: mission.length > 0 ? '' : (prefix ?? baseName(file.path).replace(/\.[^.]*$/, '')),
    configs: [...configs, ...mission],
    stringtables: onePerFolder(entries, /stringtable\.(bin|xml)$/i),
    skipped,
  };
}

/** The entries with such a name, outer folders first. As in the game, a binarised one wins over its source. */
function onePerFolder(entries: readonly PboEntry[], fileName: RegExp): PboEntry[] {
  const byFolder = new Map<string, PboEntry>();
  for (const entry of entries) {
    const start = entry.name.search(fileName);
    if (start < 0 || entry.size === 0) continue;
    const folder = entry.name.slice(0, start);
    if (!/(^|[\\/])$/.test(folder)) continue;
    const key = gamePathKey(folder);
    if (!byFolder.has(key) || extensionOf(entry.name) === '.bin') byFolder.set(key, entry);
  }
  return [...byFolder.keys()].sort().map((key) => byFolder.get(key)!);
}

function addonOf(archive: StoredFile, source: PboSource, summary: ArchiveSummary): Addon {
  const fileOf = (entry: PboEntry): StoredFile => ({
    path: [archive.path, ...segmentsOf(entry.name)].join('/'),
    isPacked: true,
    sizeBytes: entry.size,
    modifiedMs: archive.modifiedMs,
    read: () => readPboEntry(source, entry),
  });
  const entriesByKey = once(() => {
    const pbo = attempt(() => openPbo(source));
    return new Map(pbo instanceof FormatError ? [] : pbo.entries.map((one) => [gamePathKey(one.name), one]));
  });
  return {
    path: archive.path,
    prefix: summary.prefix,
    isPrefixGuessed: false,
    configs: summary.configs.map((entry) => ({
      file: fileOf(entry),
      gamePath: segmentsOf(`${summary.prefix}\\${entry.name}`).join('\\'),
    })),
    stringtables: summary.stringtables.map(fileOf),
    find(names) {
      const entry = entriesByKey().get(gamePathKey(names.join('\\')));
      return entry && fileOf(entry);
    },
  };
}
