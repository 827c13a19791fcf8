import { encodeText } from '@boresight/base';
import { isInside, parentPath } from '@boresight/workspace';
import { opened } from '../project/project.ts';
import { download } from '../ui/download.ts';
import { EXAMPLE_FOLDER } from './examples.ts';
import { builtInLayout, documents, layoutLoaded, layoutWorker, usesProject } from './layout.ts';

type Entry = readonly [file: string, bytes: Uint8Array];

/** Without the other layouts, and with a project file that only marks how far up includes may reach. */
function builtInAmong(files: readonly Entry[]): Entry[] {
  const folders = [EXAMPLE_FOLDER, `${EXAMPLE_FOLDER}/${builtInLayout.peek()}`];
  const sources = files.filter(([file]) => folders.includes(parentPath(file)) && /\.[ch]pp$/.test(file));
  return [...sources, [`${EXAMPLE_FOLDER}/boresight.toml`, new TextEncoder().encode('version = 1\n')]];
}

/** Every file that the layout is read from, with its unsaved edits, in the folders that its includes expect. */
export async function downloadLayout(): Promise<void> {
  const [{ zipSync }] = await Promise.all([import('fflate'), layoutLoaded()]);
  const isOwn = usesProject.peek();
  const all = [...((await layoutWorker.looseFiles()) ?? [])];
  const files = isOwn ? all : builtInAmong(all);
  if (files.length === 0)
    throw new Error('This layout lies in a packed addon, so it has no files to download.');

  let folder = parentPath(files[0]![0]);
  while (folder !== parentPath(folder) && !files.every(([file]) => isInside(folder, file)))
    folder = parentPath(folder);
  const edited =
    documents
      .peek()
      ?.all.peek()
      .filter(({ isEdited }) => isEdited.peek()) ?? [];
  const entries = files.map(([file, bytes]) => {
    const document = edited.find((one) => one.file === file);
    const name = file.slice(folder.length).replace(/^\//, '').replace(':', '');
    return [name, document ? encodeText(document.text.peek(), document.base.peek()) : bytes];
  });
  const name = isOwn ? opened.peek()!.name : builtInLayout.peek();
  download(`${name}.zip`, new Blob([Uint8Array.from(zipSync(Object.fromEntries(entries)))]));
  for (const document of edited) document.noteDownloaded();
}
