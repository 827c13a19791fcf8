import { joinPath, openedPathOf, relativePath } from '@boresight/workspace';
import { nodeFileSystem } from '@boresight/workspace/node';

/** The part of a project that a run has opened, and so the baselines that it answers for. */
export class OpenedPart {
  /** From the root, and the same however it was typed. */
  readonly opened: string;
  private readonly root: string;
  private readonly isWhole: boolean;
  private readonly spellings = new Map<string, string>();

  constructor(root: string, path: string) {
    this.root = root;
    this.opened = relativePath(root, openedPathOf(nodeFileSystem, path));
    // A lone header may share a folder of baselines with the config beside it, whose run does not draw it.
    this.isWhole = this.opened === '' && !/\/(config\.(cpp|bin)|description\.ext)$/i.test(path);
  }

  /** Takes a baseline's `opened`. */
  covers(stored: string): boolean {
    return this.isWhole || this.isSame(stored);
  }

  /** Version 0.1.0 stored what was typed, in any letter case. */
  isSame(stored: string): boolean {
    if (!this.spellings.has(stored)) {
      const path = openedPathOf(nodeFileSystem, joinPath(this.root, withoutDetour(stored)));
      this.spellings.set(stored, relativePath(this.root, path));
    }
    return this.spellings.get(stored)!.toLowerCase() === this.opened.toLowerCase();
  }
}

/** `../myjet/addons` leaves `MyJet` only to come back. In another clone, that folder has another name. */
function withoutDetour(stored: string): string {
  const names = stored.split(/[\\/]/);
  const ups = names.filter((name) => name === '..').length;
  return names
    .filter((name) => name !== '..')
    .slice(ups)
    .join('/');
}
