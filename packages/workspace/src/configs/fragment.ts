import { InputError } from '@boresight/base';
import { FormatError } from '@boresight/formats';
import type { Addon, ConfigFile } from '../addons/addon.ts';
import type { Contents } from '../files/contents.ts';
import { unreadableFile } from '../files/stored-file.ts';
import { isInside, parentPath } from '../paths.ts';
import { type Configs, filesOf, type ReadConfig } from './configs.ts';
import type { Includes } from './includes.ts';

interface FragmentContext {
  readonly configs: Configs;
  readonly contents: Contents;
  readonly includes: Includes;
}

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<]([^">\r\n]+)/gm;

/** The config of the project that includes the fragment. The nearest is asked first. */
export function findHost(
  context: FragmentContext,
  fragment: ConfigFile,
  addons: readonly Addon[],
): ReadConfig | undefined {
  const { path } = fragment.file;
  requireConfigContent(context.contents, fragment);
  const all = addons.flatMap((addon) => addon.configs);
  const above = all.filter(({ file }) => isInside(parentPath(file.path), path)).reverse();
  for (const candidate of new Set([...above, ...all])) {
    if (!mayInclude(context, candidate, path)) continue;
    const config = context.configs.read(candidate);
    if (filesOf(config).includes(path)) return config;
  }
  return undefined;
}

function requireConfigContent(contents: Contents, { file }: ConfigFile): void {
  const content = contents.of(file);
  if (content instanceof FormatError)
    throw new InputError(unreadableFile(file.path, content.message).message);
  if (typeof content === 'string' && content.includes('\0')) {
    throw new InputError(`${file.path} is neither config text, a binarised config nor a PBO.`);
  }
}

/** Follows every `#include`, even in comments. That is far cheaper than expanding a config to find out. */
function mayInclude({ contents, includes }: FragmentContext, config: ConfigFile, path: string): boolean {
  const first = typeof contents.of(config.file) === 'string' ? includes.sourceOf(config) : undefined;
  if (!first) return false;
  const host = includes.hostFor(first);
  const reached = new Map([[first.file, first]]);
  for (const source of reached.values()) {
    for (const [, written] of source.text.matchAll(INCLUDE)) {
      const found = host.resolveInclude(source, written!);
      if (found?.file === path) return true;
      if (found && !reached.has(found.file)) reached.set(found.file, found);
    }
  }
  return false;
}
