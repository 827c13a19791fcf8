import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { decodeText } from '@boresight/base';
import type { IncludeHost, SourceFile } from '../src/preprocessor/source.ts';

export interface ModFolder extends IncludeHost {
  /** With forward slashes, from the folder. */
  readonly files: readonly string[];
  load(file: string): SourceFile;
}

/** As much of a workspace as real mods' includes need: prefix files, `include/` and any letter case. */
export function modFolder(folder: string): ModFolder {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) =>
    file.replaceAll('\\', '/'),
  );
  const load = (file: string): SourceFile => ({
    file,
    gamePath: file.replaceAll('/', '\\'),
    text: decodeText(readFileSync(join(folder, file))).text,
  });
  const mounts = files
    .filter((file) => file.endsWith('$PBOPREFIX$'))
    .map((file) => ({ from: `${posix.dirname(file)}/`, to: `/${load(file).text.trim()}/` }));
  const byPath = new Map<string, string>();
  for (const { from, to } of [{ from: '', to: '' }, { from: 'include/', to: '/' }, ...mounts]) {
    for (const file of files)
      if (file.startsWith(from)) byPath.set(keyOf(to + file.slice(from.length)), file);
  }

  function resolveInclude(from: SourceFile, path: string): SourceFile | undefined {
    // Some mods write a nested include from the addon's folder, and not from the including file's.
    const addon = mounts.find((mount) => from.file.startsWith(mount.from))?.from ?? '';
    const candidates = path.startsWith('\\') ? [path] : [`${posix.dirname(from.file)}/${path}`, addon + path];
    const file = candidates.map((candidate) => byPath.get(keyOf(candidate))).find(Boolean);
    return file === undefined ? undefined : load(file);
  }

  return { files, load, resolveInclude };
}

const keyOf = (path: string): string => posix.normalize(path.replaceAll('\\', '/')).toLowerCase();
