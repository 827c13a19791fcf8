import { assemble } from './assemble.ts';
import { createEnvironment } from './environment.ts';
import type { FileSystem } from './file-system.ts';
import { History } from './history.ts';
import { chooseLanguage } from './language.ts';
import type { LoadOptions } from './load-options.ts';
import { LoadedWorkspace } from './loaded-workspace.ts';
import { Stringtables } from './stringtables.ts';
import type { Workspace } from './workspace.ts';

/** Opens a project, an addon, a mission, a config, a fragment or an archive. Keep it for the next save. */
export class WorkspaceLoader {
  private readonly history = new History();

  constructor(
    private readonly fileSystem: FileSystem,
    private readonly path: string,
    private readonly options: LoadOptions = {},
  ) {}

  /** Redoes only what has changed since the last call. Throws an `InputError` if there is nothing to load. */
  load(): Workspace {
    const { fileSystem, path, options } = this;
    const history = this.history;
    history.startLoad();
    const environment = createEnvironment(fileSystem, path, options, history);
    const { contents, settings, layout, underlay } = environment;
    const language = chooseLanguage(options.language, settings, environment.report);
    const stringtables = new Stringtables(
      { contents, kept: history.stringtables, cache: options.cache, language },
      // The project's come first, so that the game's many tables are read only for the game's own keys.
      [...layout.addons, ...underlay.toReversed()].flatMap((addon) => addon.stringtables),
    );
    return new LoadedWorkspace(environment, assemble(environment, stringtables));
  }
}
