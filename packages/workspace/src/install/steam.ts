import type { Contents } from '../files/contents.ts';
import type { Disk } from '../files/disk.ts';
import { extensionOf, joinPath, normalizePath } from '../paths.ts';

const APP_ID = '107410';

/** `"path" "D:\\Games"` or, in lists from before 2021, `"1" "D:\\Games"`. */
const LIBRARY = /"(?:path|\d+)"[ \t]+"((?:[a-z]:|[\\/])[^"\r\n]*)"/gi;

export interface Steam {
  /** The `steamapps` folder of each library. */
  readonly libraries: readonly string[];
  /** Those that Steam's lists say have the game. */
  readonly withGame: readonly string[];
  /** The files that named them. */
  readonly listFiles: readonly string[];
}

/** Asks for exact paths and lists no folder, so that nothing else of Steam's need be readable. */
export function findSteam(disk: Disk, contents: Contents, steamFolders: readonly string[]): Steam {
  const appsIn = (folder: string): string[] =>
    ['steamapps', 'SteamApps'].map((name) => joinPath(folder, name));
  const own = steamFolders.flatMap(appsIn);
  const lists = own.flatMap((apps) => disk.file(joinPath(apps, 'libraryfolders.vdf')) ?? []);
  const listed = lists.flatMap((list) => librariesIn(contents.text(list) ?? ''));
  return {
    libraries: [...new Set([...own, ...listed.flatMap(({ folder }) => appsIn(folder))])],
    withGame: listed.flatMap(({ folder, hasGame }) => (hasGame ? appsIn(folder) : [])),
    listFiles: lists.map((list) => list.path),
  };
}

/** A library's apps follow its path. */
function librariesIn(list: string): { folder: string; hasGame: boolean }[] {
  const paths = [...list.matchAll(LIBRARY)];
  return paths.map(({ 1: path, index }, at) => ({
    folder: normalizePath(path!.replaceAll('\\\\', '\\')),
    hasGame: list.slice(index, paths[at + 1]?.index).includes(`"${APP_ID}"`),
  }));
}

/** Moving the game leaves its folder behind, with whatever the player added, so Steam's records come first. */
export function installedGame(disk: Disk, { libraries, withGame }: Steam): string | undefined {
  const withManifest = libraries.filter((apps) => disk.file(joinPath(apps, `appmanifest_${APP_ID}.acf`)));
  const byBothRecords = withManifest.filter((apps) => withGame.includes(apps));
  return [...byBothRecords, ...withManifest, ...withGame, ...libraries]
    .map((apps) => joinPath(apps, 'common', 'Arma 3'))
    .find((game) => disk.isFolder(game) && holdsArchives(disk, game));
}

function holdsArchives(disk: Disk, game: string): boolean {
  const addons = disk.child(game, 'Addons', 'folder');
  return addons !== undefined && disk.children(addons, 'file').some((file) => extensionOf(file) === '.pbo');
}

/** The game's own library comes first: it need not be one that Steam was found to list. */
export function possibleWorkshopFolders(
  { libraries }: Steam,
  game: string | undefined,
  id: string,
): string[] {
  const beside = game === undefined ? [] : [joinPath(game, '..', '..')];
  return [...beside, ...libraries].map((apps) => joinPath(apps, 'workshop', 'content', APP_ID, id));
}
