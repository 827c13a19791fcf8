import { decodeText, InputError } from '@boresight/base';
import { BUILT_IN_SCENARIOS, parseScenario, type Scenario } from '@boresight/display';
import type { Terrain } from '@boresight/formats';
import type { SetupScript } from '@boresight/scripts';
import { type FileSystem, relativePath, resolvePath } from '@boresight/workspace';
import type { Project } from '../project.ts';

/** Reads the files that requests name, each once. Relative paths start from `folder`. */
export class RequestFiles {
  private readonly scenarios = new Map<string, Scenario>();
  private readonly setups = new Map<string, SetupScript>();

  constructor(
    private readonly files: Pick<FileSystem, 'status' | 'read'>,
    private readonly folder: string,
  ) {}

  /** A file wins over a built-in scenario of its name. Throws an `InputError` if it is missing or wrong. */
  scenario(name: string): Scenario {
    if (!this.scenarios.has(name)) this.scenarios.set(name, this.readScenario(name));
    return this.scenarios.get(name)!;
  }

  /** Throws an `InputError` if it is missing. */
  setup(name: string): SetupScript {
    const file = resolvePath(this.folder, name);
    if (!this.setups.has(file)) {
      const bytes = this.files.read(file);
      if (!bytes) throw new InputError(`There is no set-up file "${name}"`);
      this.setups.set(file, { file, text: decodeText(bytes).text });
    }
    return this.setups.get(file)!;
  }

  /** The project keeps what was read, from one save to the next. */
  terrain(name: string, { terrains, workspace }: Project): Terrain | undefined {
    return terrains.find(name, workspace, this.files);
  }

  private readScenario(name: string): Scenario {
    const path = resolvePath(this.folder, name);
    const bytes = this.files.read(path);
    if (bytes) return parseScenario(bytes, path);
    const bareName = relativePath(this.folder, path).toLowerCase();
    const builtIn = BUILT_IN_SCENARIOS.find((scenario) => scenario.name === bareName);
    if (builtIn) return builtIn;
    throw new InputError(`There is no scenario file "${name}"`, {
      help: `The built-in scenarios are ${BUILT_IN_SCENARIOS.map((scenario) => scenario.name).join(', ')}.`,
    });
  }
}
