import { groupsOf } from '@boresight/base';

/** A case whose picture has to be found a place. */
export interface Newcomer {
  readonly file: string;
  readonly pixels: string;
  /** Where its last picture lay, if that name may be used again. */
  readonly formerPicture?: string | undefined;
}

/** The case's file that a picture's name was made from, in lower case. */
export const namesakeOf = (picture: string): string =>
  picture.toLowerCase().replace(/~\d{1,4}\.png$/, '.png');

/** In order. A picture that is written over its last version shows as an image diff. */
const WISHES: readonly ((one: Newcomer) => string | undefined)[] = [
  ({ file, formerPicture }) =>
    formerPicture && namesakeOf(formerPicture) === file.toLowerCase() ? formerPicture : undefined,
  ({ formerPicture }) => formerPicture,
  ({ file }) => file,
];

/**
 * Gives each distinct picture a path, by its pixels. The pictures `inUse` stay as they are even where their
 * namesake has left them. So a change to one case touches nothing of another's, and branches merge.
 */
export function namePictures(
  newcomers: readonly Newcomer[],
  inUse: readonly string[],
  isSpare: (path: string) => boolean,
): Map<string, string> {
  const taken = new Set(inUse.map((path) => path.toLowerCase()));
  const paths = new Map<string, string>();
  const isFree = (path: string | undefined): boolean => path !== undefined && !taken.has(path.toLowerCase());
  const give = ({ pixels }: Newcomer, path: string): void => {
    paths.set(pixels, path);
    taken.add(path.toLowerCase());
  };
  // The shortest name is that of the plain page, in the pilot's seat.
  const sorted = newcomers.toSorted((a, b) => a.file.length - b.file.length || (a.file < b.file ? -1 : 1));
  for (const wish of WISHES) {
    for (const one of sorted) if (!paths.has(one.pixels) && isFree(wish(one))) give(one, wish(one)!);
  }
  const unnamed = sorted.filter(({ pixels }) => !paths.has(pixels));
  for (const [first] of groupsOf(unnamed, ({ pixels }) => pixels)) {
    const numbered = (count: number): string => first!.file.replace(/\.png$/i, `~${count}.png`);
    let count = 2;
    while (!isFree(numbered(count)) || !isSpare(numbered(count))) count++;
    give(first!, numbered(count));
  }
  return paths;
}
