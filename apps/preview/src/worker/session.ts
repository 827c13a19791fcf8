import { InputError } from '@boresight/base';
import type { DiskChange } from '@boresight/cli/protocol';
import { Project } from '@boresight/project';
import { type FileSystem, type LoadOptions, WorkspaceLoader } from '@boresight/workspace';
import { firstNewError } from './new-error.ts';
import { withSourceLine } from './problems.ts';
import type { Changes, Load } from './protocol.ts';
import { Studio } from './studio.ts';

/** Files that may be cached. `invalidate` tells whether anything that was read is affected. */
export type ChangingFiles = FileSystem & { invalidate?(change: DiskChange): boolean };

/** One opened path through all of its saves. It holds on to the last version that was not broken. */
export class Session {
  /** What is drawn. */
  studio: Studio | undefined;
  /** What the files say now, even if that is broken. */
  latest: Project | undefined;
  private readonly overlay = new Map<string, string>();
  private readonly loader: WorkspaceLoader;
  private mainSurface: string | undefined;

  constructor(
    readonly files: ChangingFiles,
    path: string,
    options: LoadOptions = {},
  ) {
    this.loader = new WorkspaceLoader(files, path, { ...options, overlay: this.overlay });
  }

  /** Gives nothing when the changes do not concern the project. */
  update({ edits, ...onDisk }: Changes): Load | undefined {
    const isStale = onDisk.paths.length > 0 && (this.files.invalidate?.(onDisk) ?? true);
    for (const [file, text] of edits) {
      if (text === undefined) this.overlay.delete(file);
      else this.overlay.set(file, text);
    }
    return isStale || edits.size > 0 ? this.load() : undefined;
  }

  load(): Load {
    try {
      this.latest = new Project(this.loader.load(), this.latest);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const problem = {
        code: 'cannot-load',
        severity: 'error',
        message: error.message,
        ...error.details,
      } as const;
      return { breakage: { problem, canBeDrawn: false } };
    }
    const { workspace } = this.latest;
    const drawn = this.studio?.project;
    const error = drawn?.displays.length && firstNewError(drawn.workspace.diagnostics, workspace.diagnostics);
    return error
      ? { breakage: { problem: withSourceLine(error, workspace), canBeDrawn: true } }
      : this.drawLatest();
  }

  drawLatest(): Load {
    this.studio = new Studio(this.latest!, this.files);
    const contents = this.studio.contents(this.mainSurface);
    this.mainSurface = contents.mainSurface;
    return { contents };
  }
}
