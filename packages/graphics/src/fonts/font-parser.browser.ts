// The parser is a quarter of all that the preview's first picture may fetch, and few projects need it.
import type { create } from 'fontkitten';

let loaded: typeof create | undefined;

export const fontParser = (): typeof create | undefined => loaded;

export async function loadFontParser(): Promise<void> {
  loaded = (await import('fontkitten')).create;
}
