import { type Diagnostic, InputError } from '@boresight/base';
import { type FileSystem, type LoadOptions, WorkspaceLoader } from '@boresight/workspace';
import type { DiskChange } from '@boresight/workspace/server-protocol';
import { Project } from '../project.ts';
import { ScriptedSlots } from '../scripts/scripted-slots.ts';
import { LiveScripts } from './live-scripts.ts';
import { firstNewError } from './new-error.ts';
import { ProjectVersion, type SessionChoice } from './project-version.ts';

/** Files that may be cached. `invalidate` tells whether anything that was read is affected. */
type ChangingFiles = FileSystem & { invalidate?(change: DiskChange): boolean };

export interface Changes extends DiskChange {
  /** Unsaved text by file, or nothing where the disk counts again. */
  readonly edits: ReadonlyMap<string, string | undefined>;
}

/** Why the latest files are not the ones that are drawn. */
export interface Breakage {
  readonly problem: Diagnostic;
  /** Whether they loaded, so that `drawLatest` would show them. */
  readonly canBeDrawn: boolean;
}

/** What came of loading: a new version to draw, or the reason for keeping the last one. */
export type Reload =
  | { readonly drawn: ProjectVersion; readonly breakage?: undefined }
  | { readonly drawn?: undefined; readonly breakage: Breakage };

export interface SessionOptions extends LoadOptions {
  readonly choice?: SessionChoice | undefined;
  /** For files that the user does not trust: no script runs, whatever is asked. */
  readonly isRestricted?: boolean | undefined;
}

/** One opened path through all of its saves and unsaved edits. It keeps the last version that was not broken. */
export class LiveSession {
  /** The last version that brought no new error. */
  drawn: ProjectVersion | undefined;
  /** What the files say now, even if that is broken. */
  latest: Project | undefined;
  private readonly unsavedTexts = new Map<string, string>();
  private readonly loader: WorkspaceLoader;
  private readonly choice: SessionChoice;
  private readonly scripts: LiveScripts | undefined;
  /** Kept through saves, since finding them may read every script. */
  private readonly scriptedSlots = new ScriptedSlots();

  constructor(
    readonly files: ChangingFiles,
    path: string,
    { choice = {}, isRestricted, ...options }: SessionOptions = {},
  ) {
    this.choice = choice;
    this.scripts = isRestricted ? undefined : new LiveScripts();
    this.loader = new WorkspaceLoader(files, path, { ...options, overlay: this.unsavedTexts });
  }

  /** Gives nothing when the changes do not concern the project. */
  update({ edits, ...onDisk }: Changes): Reload | undefined {
    const isStale = onDisk.paths.length > 0 && (this.files.invalidate?.(onDisk) ?? true);
    for (const [file, text] of edits) {
      if (text === undefined) this.unsavedTexts.delete(file);
      else this.unsavedTexts.set(file, text);
    }
    return isStale || edits.size > 0 ? this.load() : undefined;
  }

  load(): Reload {
    try {
      this.latest = new Project(this.loader.load(), this.latest);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { message, details } = error;
      const problem: Diagnostic = { code: 'cannot-load', severity: 'error', message, ...details };
      return { breakage: { problem, canBeDrawn: false } };
    }
    const before = this.drawn?.project;
    const problem =
      before?.displays.length &&
      firstNewError(before.workspace.diagnostics, this.latest.workspace.diagnostics);
    return problem ? { breakage: { problem, canBeDrawn: true } } : this.drawLatest();
  }

  /** The project as it would be with these texts in place of their files. Nothing is kept of it. */
  tryOut(texts: ReadonlyMap<string, string>): Project {
    const unsaved = new Map(this.unsavedTexts);
    for (const [file, text] of texts) this.unsavedTexts.set(file, text);
    try {
      return new Project(this.loader.load());
    } finally {
      this.unsavedTexts.clear();
      for (const [file, text] of unsaved) this.unsavedTexts.set(file, text);
      // What the loader keeps between loads leads to the texts of its last one.
      this.loader.load();
    }
  }

  /** Draws the files as they are, whatever their errors. Something must have loaded. */
  drawLatest(): Reload {
    this.drawn = new ProjectVersion(this.latest!, this.files, this.choice, this.scripts);
    return { drawn: this.drawn };
  }

  /** Whether the mod's scripts set a user value that these displays read. */
  async isWorthRunningScripts(
    displayNames: readonly string[],
    giveWay: () => Promise<void>,
  ): Promise<boolean> {
    const { drawn } = this;
    if (!drawn || !this.scripts) return false;
    return this.scriptedSlots.reach(drawn.project, drawn.displays(displayNames), giveWay);
  }
}
