export type Color = readonly [red: number, green: number, blue: number, alpha: number];

export const WHITE: Color = [1, 1, 1, 1];
export const BLACK: Color = [0, 0, 0, 1];
export const CLEAR: Color = [0, 0, 0, 0];

export const faded = ([red, green, blue, alpha]: Color, opacity: number): Color => [
  red,
  green,
  blue,
  alpha * opacity,
];

export function mixed(from: Color, to: Color, share: number): Color {
  const part = (at: 0 | 1 | 2 | 3): number => from[at] + (to[at] - from[at]) * share;
  return [part(0), part(1), part(2), part(3)];
}

/** `#RRGGBB`, or `#AARRGGBB`: the game puts alpha first. */
export function parseHexColor(text: string): Color | undefined {
  const digits = /^#((?:[\da-f]{2}){3,4})$/i.exec(text.trim())?.[1]?.padStart(8, 'f');
  if (!digits) return undefined;
  const part = (at: number): number => Number.parseInt(digits.slice(2 * at, 2 * at + 2), 16) / 255;
  return [part(1), part(2), part(3), part(0)];
}

/** A colour as people type it: three or four numbers, in brackets or not, or hexadecimal. */
export function parseColor(text: string): Color | undefined {
  const parts = text.replace(/^\s*[[{]|[\]}]\s*$/g, '').split(',');
  if (parts.length !== 3 && parts.length !== 4) return parseHexColor(text);
  const numbers = parts.map((part) => (part.trim() === '' ? Number.NaN : Number(part)));
  const [red = 0, green = 0, blue = 0, alpha = 1] = numbers;
  return numbers.every(Number.isFinite) ? [red, green, blue, alpha] : undefined;
}
