import type { OutlineGlyph } from './font.ts';

export const OUTLINE_UNITS_PER_LINE = 1000;

const loaded = new Map<string, readonly string[]>();

/**
 * SVG path data of `m`, `l`, `q` and `z`, from the pen at the top of the line, with y downwards.
 * There is none until `loadOutline` has fetched it, or another glyph of its file.
 */
export function outlineOf(glyph: OutlineGlyph): string | undefined {
  return glyph.data ?? loaded.get(glyph.file)?.[glyph.index];
}

export async function loadOutline({ file }: OutlineGlyph): Promise<void> {
  const outlines: { default: string[] } = await import(`./outlines/${file}.generated.json`);
  loaded.set(file, outlines.default);
}
