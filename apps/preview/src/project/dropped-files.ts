import type { Opened } from './project.ts';

type Files = [path: string, file: File][];

/** Loose files get a folder, so that their includes find each other. */
const LOOSE_FOLDER = 'files';
const CONFIG_NAME = /\/(config\.(cpp|bin)|description\.ext|boresight\.toml|[^/]+\.[pe]bo)$/i;
const SOURCE_NAME = /\.(hpp|h|cpp|inc|ext)$/i;

/** Must be called while the drop event is being handled: its items are gone afterwards. */
export async function filesOfDrop({ items, files }: DataTransfer): Promise<Files> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.length > 0 ? filesIn(entries) : filesOfInput(files);
}

export const filesOfInput = (files: Iterable<File>): Files =>
  [...files].map((file) => [`/${file.webkitRelativePath || file.name}`, file]);

async function filesIn(entries: readonly FileSystemEntry[]): Promise<Files> {
  const found = entries.map(async (entry): Promise<Files> => {
    if (entry.name === '.git') return [];
    if (entry.isDirectory) return filesIn(await entriesIn(entry as FileSystemDirectoryEntry));
    // A file that cannot be read is left out, and reported as missing if a config needs it.
    return new Promise((resolve) =>
      (entry as FileSystemFileEntry).file(
        (file) => resolve([[entry.fullPath, file]]),
        () => resolve([]),
      ),
    );
  });
  return (await Promise.all(found)).flat();
}

async function entriesIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    // Browsers hand entries out a hundred at a time.
    const some = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (some.length === 0) return entries;
    entries.push(...some);
  }
}

/** One folder or file stands for itself. Of several, the configs count, or else the first source file. */
export function projectOfFiles(files: readonly (readonly [path: string, file: Blob])[]): Opened {
  const paths = files.map(([path]) => path);
  const tops = [...new Set(paths.map((path) => path.split('/')[1]!))];
  const name = tops.length === 1 ? tops[0]! : `${tops[0]} and ${tops.length - 1} more`;
  const isOneFolder = tops.length === 1 && paths[0] !== `/${name}`;
  if (isOneFolder) return { name, source: { kind: 'files', path: `/${name}`, files: new Map(files) } };

  const hasConfigs = paths.length > 1 && paths.some((path) => CONFIG_NAME.test(path));
  const main = hasConfigs ? '' : (paths.find((path) => SOURCE_NAME.test(path)) ?? paths[0]!);
  const inFolder = new Map(files.map(([path, file]) => [`/${LOOSE_FOLDER}${path}`, file]));
  return { name, source: { kind: 'files', path: `/${LOOSE_FOLDER}${main}`, files: inFolder } };
}
