import { type Diagnostic, InputError, uniqueDiagnostics } from '@boresight/base';
import { type ConfigClass, preprocess, type StringKey } from '@boresight/config';
import { FormatError } from '@boresight/formats';
import type { ConfigFile } from './addons/addon.ts';
import { configFileOf } from './addons/scan-folder.ts';
import { texturePathsIn } from './addons/textures.ts';
import type { Assembly } from './assemble.ts';
import { filesOf, type ReadConfig } from './configs/configs.ts';
import { withExpectedHeaders } from './configs/expected-headers.ts';
import type { Environment } from './environment.ts';
import { attempt, hasCoarseDate, type StoredFile, stampOf, unreadableFile } from './files/stored-file.ts';
import { withGameHelp } from './install/game-help.ts';
import { ownsHeldBy } from './ownership.ts';
import { isInside, resolvePath } from './paths.ts';
import { ScriptFiles } from './script-files.ts';
import type { Settings } from './settings/settings.ts';
import type { TerrainChoice } from './settings/terrain-choice.ts';
import { standInText } from './stand-ins/stand-ins.ts';
import type { Asset, Workspace } from './workspace.ts';

/** Of others' configs, only errors are worth a word, and they must not fail the user's build. */
const faultsBeneath = (unit: ReadConfig): Diagnostic[] =>
  unit.diagnostics
    .filter((fault) => fault.severity === 'error')
    .map((fault) => ({ ...fault, severity: 'warning' }));

export class LoadedWorkspace implements Workspace {
  readonly root: string;
  readonly config: ConfigClass;
  readonly settings: Settings;
  readonly terrain: TerrainChoice;
  readonly isLoneFragment: boolean;
  readonly standIns: readonly string[];
  readonly game: string | undefined;
  readonly scripts: ScriptFiles;
  private readonly environment: Environment;
  private readonly assembly: Assembly;

  constructor(environment: Environment, assembly: Assembly) {
    this.environment = environment;
    this.assembly = assembly;
    this.root = environment.opened.root;
    this.settings = environment.settings;
    this.terrain = environment.terrain;
    this.game = environment.game;
    this.scripts = new ScriptFiles(environment, environment.scriptExpander);
    this.config = assembly.config;
    this.isLoneFragment = assembly.isLoneFragment;
    this.standIns = [...new Set([...assembly.owned].flatMap((unit) => unit.standIns))];
  }

  get diagnostics(): readonly Diagnostic[] {
    const { units, owned } = this.assembly;
    const faults = uniqueDiagnostics([
      ...[...owned].flatMap((unit) => unit.diagnostics),
      ...this.environment.diagnostics,
      ...units.flatMap((unit) => (owned.has(unit) ? [] : faultsBeneath(unit))),
    ]);
    return faults.map((fault) => this.explain(fault));
  }

  owns(configClass: ConfigClass): boolean {
    return this.assembly.owns(configClass);
  }

  narrowedTo(file: string): Workspace {
    const hosts = [...this.assembly.owned].filter((unit) => filesOf(unit).includes(file));
    const owns = ownsHeldBy(
      file,
      hosts.flatMap((unit) => unit.statements),
    );
    return new LoadedWorkspace(this.environment, { ...this.assembly, owns });
  }

  stringKeys(): readonly StringKey[] {
    const tables = this.environment.layout.addons.flatMap((addon) => addon.stringtables);
    return tables.flatMap((table) => this.assembly.stringtables.keysIn(table));
  }

  texturePaths(): readonly string[] {
    const { disk, layout } = this.environment;
    return layout.addons.flatMap((addon) => texturePathsIn(disk, addon));
  }

  findAsset(gamePath: string): Asset | undefined {
    const file = this.environment.tree.find(gamePath);
    return file && this.assetOf(file);
  }

  fontFiles(): readonly Asset[] {
    return this.settings.fonts
      .flatMap((path) => this.readableFile(path) ?? [])
      .map((file) => this.assetOf(file));
  }

  translate(key: string): string | undefined {
    return this.assembly.stringtables.translate(key.toLowerCase());
  }

  sourceText(path: string): string | undefined {
    const { contents } = this.environment;
    const known = contents.knownText(path) ?? standInText(path);
    if (known !== undefined) return known;
    const file = this.readableFile(path);
    const content = file && contents.of(file);
    return typeof content === 'string' ? content : undefined;
  }

  preprocess(path?: string): { readonly text: string; readonly diagnostics: readonly Diagnostic[] } {
    const { includes } = this.environment;
    const config = path === undefined ? this.openedFile() : this.configFileAt(path);
    const source = includes.sourceOf(config);
    if (!source) throw new InputError(`${config.file.path} is not text, so there is nothing to expand.`);
    const isAlone = this.isLoneFragment && source.file === this.environment.opened.path;
    const host = includes.hostFor(source);
    const run = isAlone ? withExpectedHeaders(source, host) : { source, host };
    const { text, diagnostics } = preprocess(run.source, run.host);
    return { text, diagnostics: diagnostics.map((fault) => this.explain(fault)) };
  }

  dependencies(): { readonly files: readonly string[]; readonly folders: readonly string[] } {
    const { filesAskedFor, foldersListed } = this.environment.disk;
    const isReadable = (path: string): boolean => this.isReadable(path);
    return { files: filesAskedFor.filter(isReadable), folders: foldersListed.filter(isReadable) };
  }

  readablePaths(): readonly string[] {
    return this.environment.readablePaths;
  }

  /** A config outlives the load that read it, and the cause of its fault may have changed since. */
  private explain(fault: Diagnostic): Diagnostic {
    const { includes, isGameMissing } = this.environment;
    return includes.explain(isGameMissing ? withGameHelp(fault) : fault);
  }

  private assetOf(file: StoredFile): Asset {
    const version = hasCoarseDate(file) ? undefined : `${file.path} ${stampOf(file)}`;
    return { file: file.path, version, read: () => this.readAsset(file) };
  }

  private readAsset(file: StoredFile): Uint8Array | undefined {
    const bytes = attempt(() => file.read());
    if (!(bytes instanceof FormatError)) return bytes;
    this.environment.report(unreadableFile(file.path, bytes.message));
    return undefined;
  }

  private isReadable(path: string): boolean {
    return this.readablePaths().some((readable) => isInside(readable, path));
  }

  private readableFile(typed: string): StoredFile | undefined {
    const { disk } = this.environment;
    const path = disk.trueCase(resolvePath(this.root, typed));
    return this.isReadable(path) ? disk.file(path) : undefined;
  }

  private openedFile(): ConfigFile {
    const { layout, opened } = this.environment;
    const [first, ...others] = layout.fragment ? [layout.fragment] : layout.configs;
    if (first && others.length === 0) return first;
    throw new InputError(`${opened.path} holds ${layout.configs.length} configs.`, {
      help: `Name the one to expand, such as ${first?.file.path}.`,
    });
  }

  private configFileAt(path: string): ConfigFile {
    const file = this.readableFile(path);
    if (!file) throw new InputError(`There is no file ${path} in the project.`);
    const home = this.environment.layout.addons.findLast((addon) => isInside(addon.path, file.path));
    return configFileOf(home ?? { path: this.root, prefix: '' }, file);
  }
}
