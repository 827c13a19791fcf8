import { LanguageService } from '@boresight/language';
import { LiveSession, type Project } from '@boresight/project';
import { homeOfFile, type LoadOptions } from '@boresight/workspace';
import { nodeFileSystem } from '@boresight/workspace/node';

/** One opened path, which catches up with the editor only when it is asked something. */
class Session {
  service: LanguageService | undefined;
  private readonly live: LiveSession;
  private edits: Map<string, string | undefined>;
  private isStale = true;

  constructor(
    private readonly path: string,
    texts: ReadonlyMap<string, string>,
    options: LoadOptions,
  ) {
    this.live = new LiveSession(nodeFileSystem, path, options);
    this.edits = new Map(texts);
  }

  edit(file: string, text: string | undefined): void {
    this.edits.set(file, text);
    this.markStale();
  }

  markStale(): void {
    this.isStale = true;
  }

  current(): LanguageService | undefined {
    if (!this.isStale) return this.service;
    const reload = this.live.update({ paths: [this.path], edits: this.edits });
    this.edits = new Map();
    this.isStale = false;
    const project = reload?.breakage?.canBeDrawn === false ? undefined : this.live.latest;
    this.service = project && isForArma(project, this.path) ? new LanguageService(project) : undefined;
    return this.service;
  }
}

/** Editors send every `.hpp`, and C++ is not ours to judge. */
const isForArma = ({ displays, workspace }: Project, path: string): boolean =>
  displays.length > 0 || /\.ext$/i.test(path) || workspace.config.child('CfgPatches') !== undefined;

/** Finds the config that includes each open file. The files of one config share a session. */
export class Sessions {
  private readonly texts = new Map<string, string>();
  private readonly byPath = new Map<string, Session>();
  private readonly homes = new Map<string, { readonly root: string; readonly paths: readonly string[] }>();

  constructor(private readonly options: LoadOptions) {}

  /** Without a text, the file is closed, and the disk counts again. */
  setText(file: string, text: string | undefined): void {
    if (text === undefined) this.close(file);
    else this.texts.set(file, text);
    for (const session of this.byPath.values()) session.edit(file, text);
  }

  diskChanged(): void {
    this.homes.clear();
    for (const session of this.byPath.values()) session.markStale();
  }

  /** For the nearest config above the file if that includes it, else for any that does, else for the file alone. */
  serviceFor(file: string): LanguageService | undefined {
    for (const path of this.homeOf(file).paths) {
      const service = this.sessionAt(path).current();
      if (service?.reads(file)) return service;
    }
    return undefined;
  }

  /** As it was last loaded, which may be some keystrokes ago. */
  earlierServiceFor(file: string): LanguageService | undefined {
    const services = this.homeOf(file).paths.map((path) => this.byPath.get(path)?.service);
    return services.find((service) => service?.reads(file));
  }

  /** With every addon of the project, and the disk as it is now. It is slower, so it is not for each keystroke. */
  projectServiceFor(file: string): LanguageService | undefined {
    const session = this.sessionAt(this.homeOf(file).root);
    session.markStale();
    const service = session.current();
    return service?.reads(file) ? service : this.serviceFor(file);
  }

  private sessionAt(path: string): Session {
    if (!this.byPath.has(path)) this.byPath.set(path, new Session(path, this.texts, this.options));
    return this.byPath.get(path)!;
  }

  private homeOf(file: string): { readonly root: string; readonly paths: readonly string[] } {
    if (!this.homes.has(file)) {
      const { root, config } = homeOfFile(nodeFileSystem, file);
      this.homes.set(file, { root, paths: [...new Set([config ?? file, file])] });
    }
    return this.homes.get(file)!;
  }

  private close(file: string): void {
    this.texts.delete(file);
    this.homes.delete(file);
    const homes = [...this.texts.keys()].map((open) => this.homeOf(open));
    const needed = new Set(homes.flatMap(({ root, paths }) => [root, ...paths]));
    for (const path of this.byPath.keys()) if (!needed.has(path)) this.byPath.delete(path);
  }
}
