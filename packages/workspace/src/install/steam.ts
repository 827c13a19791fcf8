import type { Contents } from '../files/contents.ts';
import type { Disk } from '../files/disk.ts';
import { joinPath, normalizePath } from '../paths.ts';

const APP_ID = '107410';

/** `"path" "D:\\Games"` or, in lists from before 2021, `"1" "D:\\Games"`. */
const LIBRARY = /"(?:path|\d+)"[ \t]+"((?:[a-z]:|[\\/])[^"\r\n]*)"/gi;

export interface Steam {
  /** The `steamapps` folder of each library. */
  readonly libraries: readonly string[];
  /** The files that named them. */
  readonly listFiles: readonly string[];
}

/** Asks for exact paths and lists no folder, so that nothing else of Steam's need be readable. */
export function findSteam(disk: Disk, contents: Contents, steamFolders: readonly string[]): Steam {
  const appsIn = (folder: string): string[] =>
    ['steamapps', 'SteamApps'].map((name) => joinPath(folder, name));
  const own = steamFolders.flatMap(appsIn);
  const lists = own.flatMap((apps) => disk.file(joinPath(apps, 'libraryfolders.vdf')) ?? []);
  const listed = lists.flatMap((list) => [...(contents.text(list) ?? '').matchAll(LIBRARY)]);
  const others = listed.flatMap(([, path]) => appsIn(normalizePath(path!.replaceAll('\\\\', '\\'))));
  return { libraries: [...new Set([...own, ...others])], listFiles: lists.map((list) => list.path) };
}

export const possibleGameFolders = ({ libraries }: Steam): string[] =>
  libraries.map((apps) => joinPath(apps, 'common', 'Arma 3'));

/** The game's own library comes first: it need not be one that Steam was found to list. */
export function possibleWorkshopFolders(
  { libraries }: Steam,
  game: string | undefined,
  id: string,
): string[] {
  const beside = game === undefined ? [] : [joinPath(game, '..', '..')];
  return [...beside, ...libraries].map((apps) => joinPath(apps, 'workshop', 'content', APP_ID, id));
}
