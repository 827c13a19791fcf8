import { counted, InputError } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { monitorItems, presetNames } from '@boresight/status-monitor';
import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { computed, signal } from '@preact/signals';
import { filesOfInput, projectOfFiles } from '../project/dropped-files.ts';
import { chooseFiles } from '../ui/choose-files.ts';
import { notify } from '../ui/toasts.tsx';
import { EXAMPLE_FOLDER, EXAMPLE_TEXTS } from './examples.ts';

/** A mod's pictures, sounds and models hold no config, and are most of its size. */
const MEDIA = /\.(paa|png|jpg|ogg|wss|wav|p3d|rtm|wrp)$|\/\.git\//i;

const configAt = (files: MemoryFileSystem, path: string): ConfigClass =>
  new WorkspaceLoader(files, path).load().config;

/** The config that holds the monitor items and the casualty presets. */
export const medical = signal({
  name: 'examples',
  config: configAt(new MemoryFileSystem(EXAMPLE_TEXTS), `${EXAMPLE_FOLDER}/medical/config.cpp`),
});

export const presets = computed(() => presetNames(medical.value.config));
export const items = computed(() => [...monitorItems(medical.value.config).keys()]);

export async function chooseMedical(kind: 'folder' | 'files'): Promise<void> {
  const chosen = await chooseFiles(kind === 'folder' ? { webkitdirectory: true } : { multiple: true });
  if (chosen.length === 0) return;
  const { name, source } = projectOfFiles(filesOfInput(chosen));
  const files = new MemoryFileSystem();
  for (const [path, file] of source.kind === 'files' ? source.files : []) {
    if (!MEDIA.test(path)) files.write(path, new Uint8Array(await file.arrayBuffer()));
  }
  const config = configAt(files, source.path);
  const [presetCount, itemCount] = [presetNames(config).length, monitorItems(config).size];
  if (presetCount + itemCount === 0)
    throw new InputError(`${name} has no AFL_Medicalsim_Presets, and no item with AFL_isMonitor.`);
  medical.value = { name, config };
  notify(`Found ${counted(presetCount, 'preset')} and ${counted(itemCount, 'monitor item')} in ${name}.`);
}
