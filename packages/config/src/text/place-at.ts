import type { Location } from '../position.ts';
import { placeIn } from '../preprocessor/source.ts';

/** The line and column of an offset in a file without macros, such as JSON or TOML. */
export function placeAt(file: string, text: string, offset: number, length = 0): Location {
  const start = Math.min(Math.max(offset, 0), text.length);
  return { ...placeIn({ file, gamePath: file, text }, start, start + length), macros: [] };
}
