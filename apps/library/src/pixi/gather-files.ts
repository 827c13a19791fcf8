import { MemoryFileSystem, resolvePath } from '@boresight/workspace';
import type { Files } from '../../types/pixi.d.ts';

/** The folder that the given paths start from. */
export const ROOT = '/mod';

export async function gatherFiles(files: Files): Promise<MemoryFileSystem> {
  if (Object.keys(files).length === 0) {
    throw new Error("Give a config's text, or files by their paths, as { 'config.cpp': new URL(…) }");
  }
  const entries = Object.entries(files).map(
    async ([path, content]) => [resolvePath(ROOT, path), await contentOf(path, content)] as const,
  );
  return new MemoryFileSystem(Object.fromEntries(await Promise.all(entries)));
}

async function contentOf(path: string, content: Files[string]): Promise<string | Uint8Array> {
  if (typeof content === 'string' || content instanceof Uint8Array) return content;
  if (content instanceof Blob) return new Uint8Array(await content.arrayBuffer());
  if (content instanceof URL) return download(path, content);
  throw new TypeError(`"${path}" must be a string, a Uint8Array, a Blob or a URL`);
}

async function download(path: string, url: URL): Promise<Uint8Array> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    throw new Error(`Cannot fetch "${path}" from ${url}: ${(cause as Error).message}`, { cause });
  }
}
