import { tmpdir } from 'node:os';
import { onExit } from 'signal-exit';
import { joinPath, normalizePath } from '../../paths.ts';
import { makeUniqueFolder, removeTree } from './change-disk.ts';
import { WritableFolder } from './writable-folder.ts';
import { explained } from './write-error.ts';

/** A new folder among the system's temporary files. It outlives the process. */
export function newScratchFolder(nameStart: string): string {
  const start = joinPath(tmpdir(), nameStart);
  return normalizePath(explained('write', tmpdir(), () => makeUniqueFolder(start)));
}

/** Goes when it is closed, or else when the process ends, also by Ctrl+C. */
export class TemporaryFolder extends WritableFolder {
  private readonly stopWaiting: () => void;

  constructor() {
    let path: string | undefined;
    // Before the folder is made, so that no signal comes between the two.
    const stopWaiting = onExit(() => void (path && removeTree(path)));
    try {
      path = newScratchFolder('boresight-');
    } finally {
      if (!path) stopWaiting();
    }
    super(path);
    this.stopWaiting = stopWaiting;
  }

  close(): void {
    removeTree(this.path);
    this.stopWaiting();
  }
}
