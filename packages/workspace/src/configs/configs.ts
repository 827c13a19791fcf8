import type { Diagnostic } from '@boresight/base';
import type { ConfigUnit, IncludeHost, SourceFile } from '@boresight/config';
import { FormatError, readBinarisedConfig } from '@boresight/formats';
import type { ConfigFile } from '../addons/addon.ts';
import type { Content, Contents } from '../files/contents.ts';
import { attempt, unreadableFile } from '../files/stored-file.ts';
import type { History } from '../history.ts';
import { withExpectedHeaders } from './expected-headers.ts';
import type { Includes } from './includes.ts';
import { patchesOf, upToEndOfPatches } from './patches.ts';

interface Inclusion {
  readonly from: SourceFile;
  readonly path: string;
  readonly found: SourceFile | undefined;
}

/** A config, with all that went into it. It stands for as long as those stay the same. */
export interface ReadConfig extends ConfigUnit {
  readonly path: string;
  readonly content: Content | FormatError;
  /** Its game path and the defines. */
  readonly conditions: string;
  readonly inclusions: readonly Inclusion[];
  /** The game paths of the headers that ours stood in for. */
  readonly standIns: readonly string[];
}

type Reading = Omit<ReadConfig, 'path' | 'content' | 'conditions'>;

const NOTHING: Reading = { statements: [], enums: new Map(), diagnostics: [], inclusions: [], standIns: [] };

/** The config's own file and those that it includes. */
export const filesOf = (config: ReadConfig): string[] => [
  config.path,
  ...config.inclusions.flatMap(({ found }) => found?.file ?? []),
];

/** Reads configs, in source or binarised, unless they are as they were at the last load. */
export class Configs {
  private readonly checked = new Set<ReadConfig>();

  constructor(
    private readonly history: History,
    private readonly contents: Contents,
    private readonly includes: Includes,
    private readonly onProgress: ((step: string) => void) | undefined,
  ) {}

  read(config: ConfigFile): ReadConfig {
    return this.readAs(config.file.path, config, this.contents.of(config.file));
  }

  /** For a file that no config includes, which may lean on the common headers all the same. */
  readAlone(config: ConfigFile): ReadConfig {
    return this.readAs(`alone:${config.file.path}`, config, this.contents.of(config.file), true);
  }

  /** The names in `CfgPatches`, in lower case. That class nearly always comes first, so the rest is spared. */
  patchNames(config: ConfigFile): readonly string[] {
    const content = this.contents.of(config.file);
    const head = typeof content === 'string' ? upToEndOfPatches(content) : undefined;
    const names =
      head === undefined ? [] : patchesOf(this.readAs(`head:${config.file.path}`, config, head)).names;
    return names.length > 0 ? names : patchesOf(this.read(config)).names;
  }

  private readAs(
    key: string,
    config: ConfigFile,
    content: Content | FormatError,
    isAlone = false,
  ): ReadConfig {
    const { path } = config.file;
    const conditions = JSON.stringify([config.gamePath, this.includes.defines]);
    const source = typeof content === 'string' ? this.includes.sourceOf(config) : undefined;
    const isValid = (kept: ReadConfig): boolean =>
      this.checked.has(kept) ||
      (kept.content === content && kept.conditions === conditions && this.includesAsBefore(kept, source));
    const read = this.history.configs.get(key, isValid, () => ({
      ...(typeof content === 'string'
        ? this.parse({ ...source!, text: content }, isAlone)
        : decode(path, content)),
      path,
      content,
      conditions,
    }));
    this.checked.add(read);
    return read;
  }

  private includesAsBefore({ inclusions }: ReadConfig, source: SourceFile | undefined): boolean {
    const host = source && this.includes.hostFor(source);
    return inclusions.every(({ from, path, found }) => {
      const now = host?.resolveInclude(from, path);
      return now?.file === found?.file && now?.text === found?.text;
    });
  }

  private parse(source: SourceFile, isAlone: boolean): Reading {
    const { includes } = this;
    const finder = includes.hostFor(source);
    const inclusions: Inclusion[] = [];
    const standIns: string[] = [];
    const host: IncludeHost = {
      defines: finder.defines,
      resolveInclude(from, path) {
        const found = finder.resolveInclude(from, path);
        inclusions.push({ from, path, found });
        return found;
      },
      onMissingInclude(from, path) {
        const standIn = finder.onMissingInclude(from, path);
        if (standIn) standIns.push(`\\${standIn.gamePath}`);
        return standIn;
      },
    };
    this.onProgress?.(`Reading ${source.file}`);
    const run = isAlone ? withExpectedHeaders(source, host) : { source, host };
    const unit = this.history.reader.read(run.source, run.host);
    return { ...unit, inclusions, standIns };
  }
}

function decode(path: string, content: Uint8Array | FormatError): Reading {
  // Classes are decoded when they are first used, so this list may grow later.
  const diagnostics: Diagnostic[] = [];
  const config =
    content instanceof FormatError
      ? content
      : attempt(() => readBinarisedConfig(content, path, (fault) => diagnostics.push(fault)));
  if (!(config instanceof FormatError)) return { ...NOTHING, ...config, diagnostics };
  return { ...NOTHING, diagnostics: [unreadableFile(path, config.message, 'error')] };
}
