import { isDeepStrictEqual } from 'node:util';
import { InputError } from '@boresight/base';
import { type ProjectSurvey, surveyProject } from '@boresight/workspace';
import { nodeFileSystem } from '@boresight/workspace/node';
import { type DiskChange, EVERY_PATH, type ServerInfo } from '@boresight/workspace/server-protocol';
import { Reviewer } from '../review/reviewer.ts';
import { printNote, shownPath } from '../terminal/output.ts';
import { Bounds } from './bounds.ts';
import { ProjectFiles } from './project-files.ts';
import { Watcher } from './watcher.ts';

export type ProjectRequest = Omit<ServerInfo, 'root'>;

/** The project file and a launcher preset, which name the include, mod and game folders. */
const NAMES_FOLDERS = /\/boresight\.toml$|\.html?$/i;

/** The project behind a server: its files, the bounds round them, and their changes. */
export class ServedProject {
  readonly session: ServerInfo;
  readonly files: ProjectFiles;
  readonly reviewer: Reviewer;
  private readonly watcher: Watcher;
  private readonly notes = new Set<string>();
  private survey: ProjectSurvey;

  constructor(
    { path, options, usesCache, isExamples, isRestricted, choice }: ProjectRequest,
    onChange: (change: DiskChange) => void,
  ) {
    this.survey = surveyProject(nodeFileSystem, path, options);
    this.session = { path, root: this.survey.root, options, usesCache, isExamples, isRestricted, choice };
    this.reviewer = new Reviewer(this.session);
    this.watcher = new Watcher({
      onChange: (paths) => {
        const hasNewBounds = paths.some((changed) => NAMES_FOLDERS.test(changed)) && this.surveyAgain();
        if (hasNewBounds) onChange({ paths: [EVERY_PATH] });
        else onChange({ paths, saved: paths.length === 1 ? this.files.savedConfig(paths[0]!) : undefined });
      },
      onFault: (folder, error) => this.note(`Changes in ${shownPath(folder)} go unseen: ${error.message}`),
    });
    this.files = new ProjectFiles(this.bounds(), this.watcher, (link) =>
      this.note(`${shownPath(link)} leads out of the project. To read it, name its target with --include.`),
    );
  }

  close(): void {
    this.watcher.close();
    this.reviewer.close();
  }

  /** Writing stays within the folder that was the project at the start, whatever is written there. */
  private bounds(): Bounds {
    const { root, isExamples, isRestricted, choice } = this.session;
    const readablePaths = [...this.survey.readablePaths, ...(choice?.setups ?? [])];
    return new Bounds({
      ...this.survey,
      readablePaths,
      writableRoot: isExamples ? undefined : root,
      isRestricted,
    });
  }

  /** Tells whether the bounds have moved. */
  private surveyAgain(): boolean {
    const earlier = this.survey;
    try {
      this.survey = surveyProject(nodeFileSystem, this.session.path, this.session.options);
    } catch (error) {
      // The page meets the same fault when it loads, and shows it.
      if (!(error instanceof InputError)) throw error;
    }
    this.files.bounds = this.bounds();
    return !isDeepStrictEqual(earlier, this.survey);
  }

  private note(text: string): void {
    if (!this.notes.has(text)) printNote(text);
    this.notes.add(text);
  }
}
