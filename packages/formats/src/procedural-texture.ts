import { clamp } from '@boresight/base';
import { FormatError } from './format-error.ts';

export type ProceduralTexture =
  /** Channels run from 0 to 1. */
  | { readonly kind: 'color'; readonly rgba: readonly [number, number, number, number] }
  /** What only the game can draw. `name` is the lower-case function, such as `r2t`. */
  | { readonly kind: 'placeholder'; readonly name: string; readonly arguments: string };

const SHAPE = /^#\(\s*(argb|rgb|ai|a|i)\s*(?:,\s*\d+\s*){3}\)\s*(\w+)\s*\((.*)\)$/is;

/** Reads text such as `#(argb,8,8,3)color(0,1,0,0.5)`. Gives nothing for the path of a file. */
export function parseProceduralTexture(text: string): ProceduralTexture | undefined {
  const trimmed = text.trim();
  if (!trimmed.startsWith('#')) return undefined;
  const [, format, name, argumentText = ''] = SHAPE.exec(trimmed) ?? [];
  if (!format || !name) {
    throw new FormatError('a procedural texture must have the form #(argb,8,8,3)color(1,1,1,1)');
  }
  if (name.toLowerCase() !== 'color') {
    return { kind: 'placeholder', name: name.toLowerCase(), arguments: argumentText };
  }
  const parts = argumentText.split(',');
  const channel = (index: number): number => parseChannel(parts[index]);
  const [red, green, blue, alpha] = [channel(0), channel(1), channel(2), channel(3)];
  if (/rgb/i.test(format)) return { kind: 'color', rgba: [red, green, blue, alpha] };
  const grey = Math.min(1, 0.299 * red + 0.587 * green + 0.114 * blue);
  return { kind: 'color', rgba: [grey, grey, grey, alpha] };
}

function parseChannel(text: string | undefined): number {
  const value = text?.trim() ? Number(text) : Number.NaN;
  if (Number.isNaN(value))
    throw new FormatError('color() needs four plain numbers: red, green, blue and alpha');
  return clamp(value, 0, 1);
}
