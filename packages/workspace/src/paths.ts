// Paths in a FileSystem use forward slashes. Their root is `/`, a drive (`C:/`) or a share (`//host/`).

const ROOT = /^(?:[a-z]:(?:\/|$)|\/\/[^/]+(?:\/|$)|\/)/i;

/** Windows also writes `C:\a` as `\\?\C:\a`, and `\\host\a` as `\\?\UNC\host\a`. */
const withForwardSlashes = (path: string): string =>
  path
    .replaceAll('\\', '/')
    .replace(/^\/\/[?.]\/(?=[a-z]:)/i, '')
    .replace(/^\/\/[?.]\/UNC\//i, '//');

function rootOf(path: string): string {
  const root = ROOT.exec(path)?.[0] ?? '';
  return root === '' || root.endsWith('/') ? root : `${root}/`;
}

/** The names in a path of either kind, on disk or in the game. */
export const segmentsOf = (path: string): string[] =>
  path.split(/[\\/]/).filter((segment) => segment !== '' && segment !== '.');

/** A backslash, a drive in lower case or without its slash, a name that is empty, `.` or `..`, or a last slash. */
const NOT_NORMAL = /\\|^[a-z]:|^[A-Z]:$|\/\/|(?:^|\/)\.\.?(?:\/|$)|\/$/;

/** With forward slashes and a capital for the drive, and without `.`, `..` and doubled or trailing slashes. */
export function normalizePath(path: string): string {
  if (!NOT_NORMAL.test(path)) return path;
  const forward = withForwardSlashes(path);
  const root = rootOf(forward);
  const kept: string[] = [];
  for (const segment of segmentsOf(forward.slice(root.length))) {
    if (segment !== '..') kept.push(segment);
    else if (kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (root === '') kept.push(segment);
  }
  return (root[1] === ':' ? root.toUpperCase() : root) + kept.join('/');
}

export const joinPath = (folder: string, ...names: string[]): string =>
  normalizePath([folder.replace(/[\\/]$/, ''), ...(names.length > 0 ? names : [''])].join('/'));

/** An absolute `path` stands for itself. */
export const resolvePath = (folder: string, path: string): string =>
  ROOT.test(withForwardSlashes(path)) ? normalizePath(path) : joinPath(folder, path);

/** The parent of a root is that root. */
export function parentPath(path: string): string {
  const lastSlash = path.lastIndexOf('/');
  const isBelowTop = lastSlash > 'C:'.length && !NOT_NORMAL.test(path);
  return isBelowTop ? path.slice(0, lastSlash) : joinPath(path, '..');
}

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** In lower case and with its dot, or empty. */
export const extensionOf = (path: string): string => /\.[^./\\]*$/.exec(path)?.[0].toLowerCase() ?? '';

/** Whether `path` is `folder` or lies below it. Both must be normalised. */
export const isInside = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);

/** The way from `folder` to `path`, or `path` itself when they lie on different drives. */
export function relativePath(folder: string, path: string): string {
  if (rootOf(folder).toLowerCase() !== rootOf(path).toLowerCase()) return path;
  const from = segmentsOf(folder.slice(rootOf(folder).length));
  const to = segmentsOf(path.slice(rootOf(path).length));
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

/** Whether `path` lies on another machine than `folder` does. Both must be normalised. */
export const isOnOtherHost = (folder: string, path: string): boolean =>
  path.startsWith('//') && rootOf(path).toLowerCase() !== rootOf(folder).toLowerCase();

/** What two spellings of one name have in common. macOS stores accents apart from their letters. */
export const nameKey = (name: string): string => name.normalize().toLowerCase();

/** The names in a path of the game, or nothing if it climbs out of the game's root. */
export function gameSegments(gamePath: string): string[] | undefined {
  const names: string[] = [];
  for (const segment of segmentsOf(gamePath)) {
    if (segment !== '..') names.push(segment);
    else if (names.pop() === undefined) return undefined;
  }
  return names;
}

/** What two spellings of one path in the game have in common. */
export const gamePathKey = (gamePath: string): string => nameKey(segmentsOf(gamePath).join('\\'));

/** The folder itself, and then each one round it. */
export function foldersUpFrom(folder: string): string[] {
  return parentPath(folder) === folder ? [folder] : [folder, ...foldersUpFrom(parentPath(folder))];
}
