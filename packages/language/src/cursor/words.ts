import { type Location, type Place, placeIn } from '@boresight/base';
import type { Workspace } from '@boresight/workspace';

export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** The run of such characters that an offset is in or next to. It may be empty. */
export function wordAround(text: string, offset: number, character = /\w/): Extent {
  let start = offset;
  let end = offset;
  while (character.test(text[start - 1] ?? '')) start--;
  while (character.test(text[end] ?? '')) end++;
  return { start, end };
}

/** Where the text itself stands: for what a macro wrote, in its definition. */
export function writtenAt(location: Location): Place {
  return plainPlace(location.macros.at(-1) ?? location);
}

export const plainPlace = ({ file, line, column, offset, length }: Place): Place => ({
  file,
  line,
  column,
  offset,
  length,
});

export const textAt = (workspace: Workspace, { file, offset, length }: Place): string =>
  workspace.sourceText(file)?.slice(offset, offset + length) ?? '';

/** Each place within another at which a whole word stands, in any case. */
export function placesOfWord(workspace: Workspace, within: Place, word: string): Place[] {
  const source = { file: within.file, text: workspace.sourceText(within.file) ?? '' };
  const escaped = word.replace(/\W/g, '\\$&');
  const matches = textAt(workspace, within).matchAll(new RegExp(`(?<!\\w)${escaped}(?!\\w)`, 'gi'));
  return [...matches].map(({ index }) => {
    const start = within.offset + index;
    return placeOnLineOf(within, source, start, word.length);
  });
}

/** Most places hold one line, which spares finding the line starts of the whole file. */
function placeOnLineOf(
  near: Place,
  source: { file: string; text: string },
  offset: number,
  length: number,
): Place {
  if (source.text.slice(near.offset, offset).includes('\n')) return placeIn(source, offset, offset + length);
  return { file: near.file, line: near.line, column: near.column + offset - near.offset, offset, length };
}

export const keyOf = ({ file, offset }: Pick<Place, 'file' | 'offset'>): string => `${file}:${offset}`;

/** In the order of the files. */
export const uniquePlaces = (places: readonly Place[]): Place[] =>
  [...new Map(places.map((place) => [keyOf(place), plainPlace(place)])).values()].sort(
    (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.offset - b.offset,
  );
