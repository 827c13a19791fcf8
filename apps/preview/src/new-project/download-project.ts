import { strToU8, zipSync } from 'fflate';
import { documents } from '../code/documents.ts';
import { opened } from '../project/project.ts';
import { download } from '../ui/download.ts';

/** The files that are open in the browser, with their edits, as a .zip. */
export async function downloadProject(): Promise<void> {
  const { name, source } = opened.value!;
  if (source.kind !== 'files') return;
  const entries = [...source.files].map(async ([path, blob]) => {
    const edited = documents.value?.all.value.find(({ file }) => file === path)?.text.value;
    return [path.slice(1), edited === undefined ? new Uint8Array(await blob.arrayBuffer()) : strToU8(edited)];
  });
  download(
    `${name}.zip`,
    new Blob([Uint8Array.from(zipSync(Object.fromEntries(await Promise.all(entries))))]),
  );
}
