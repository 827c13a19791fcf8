import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import type { Color } from './textures/texture.ts';

/** Reads a CSS colour. The `#` may be left out, since shells take it for a comment. */
export function parseColor(text: string): Color | undefined {
  extend([names]);
  const trimmed = text.trim();
  const color = colord(/^[\da-f]+$/i.test(trimmed) ? `#${trimmed}` : trimmed);
  if (!color.isValid()) return undefined;
  const { r, g, b, a } = color.toRgb();
  return [r / 255, g / 255, b / 255, a];
}
