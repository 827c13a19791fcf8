import { InputError } from '@boresight/config';
import { baseName, surveyProject } from '@boresight/workspace';
import { nodeFileSystem } from '@boresight/workspace/node';
import { printNote, shownPath } from '../terminal/output.ts';
import { Bounds } from './bounds.ts';
import { ProjectFiles } from './project-files.ts';
import type { Session } from './protocol.ts';
import { Watcher } from './watcher.ts';

export type ProjectRequest = Omit<Session, 'root'>;

/** The project behind a server: its files, the bounds round them, and their changes. */
export class ServedProject {
  readonly session: Session;
  readonly files: ProjectFiles;
  readonly #watcher: Watcher;
  readonly #notes = new Set<string>();

  constructor({ path, options, isExamples }: ProjectRequest, onChange: (paths: string[]) => void) {
    const { root, bounds } = survey({ path, options, isExamples });
    this.session = { path, root, options, isExamples };
    this.#watcher = new Watcher({
      onChange: (paths) => {
        if (paths.some((changed) => this.#movesBounds(changed))) this.#surveyAgain();
        onChange(paths);
      },
      onFault: (folder, error) => this.#note(`Changes in ${shownPath(folder)} go unseen: ${error.message}`),
    });
    this.files = new ProjectFiles(bounds, this.#watcher, (link) =>
      this.#note(`${shownPath(link)} leads out of the project. To read it, name its target with --include.`),
    );
  }

  close(): void {
    this.#watcher.close();
  }

  /** The project file and a launcher preset name the include, mod and game folders. */
  #movesBounds(path: string): boolean {
    return /^boresight\.toml$|\.html$/i.test(baseName(path));
  }

  #surveyAgain(): void {
    try {
      this.files.bounds = survey(this.session).bounds;
    } catch (error) {
      // The page meets the same fault when it loads, and shows it.
      if (!(error instanceof InputError)) throw error;
    }
  }

  #note(text: string): void {
    if (!this.#notes.has(text)) printNote(text);
    this.#notes.add(text);
  }
}

function survey({ path, options, isExamples }: ProjectRequest): { root: string; bounds: Bounds } {
  const { root, readablePaths, foreignPaths } = surveyProject(nodeFileSystem, path, options);
  return {
    root,
    bounds: new Bounds({ writableRoot: isExamples ? undefined : root, readablePaths, foreignPaths }),
  };
}
