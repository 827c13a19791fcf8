import type { Writer } from '@boresight/workspace/node';
import type { Baselines } from './baselines.ts';
import { FolderFiles } from './folder-files.ts';
import { Replacement } from './replacement.ts';
import { PairedFolder } from './version-1/paired-folder.ts';
import { SharedFolder } from './version-2/shared-folder.ts';

/** A folder stays of version 1 until it is migrated. A new one is of version 2. */
export function openBaselines(folder: string, writer?: Writer): Baselines {
  const replacement = new Replacement(folder, writer);
  const files = new FolderFiles(replacement.isReady() ? replacement.draftFolder : folder, writer);
  const shared = new SharedFolder(files);
  if (shared.files().length > 0) return shared;
  const paired = new PairedFolder(files);
  return paired.files().some((file) => paired.find(file)) ? paired : shared;
}
