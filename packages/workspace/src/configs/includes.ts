import type { Diagnostic } from '@boresight/base';
import type { IncludeHost, SourceFile } from '@boresight/config';
import type { ConfigFile } from '../addons/addon.ts';
import { type Contents, notText } from '../files/contents.ts';
import type { Disk } from '../files/disk.ts';
import type { StoredFile } from '../files/stored-file.ts';
import type { GameTree } from '../game-tree.ts';
import { gameSegments, isInside, joinPath, parentPath, relativePath, segmentsOf } from '../paths.ts';
import { standInFor } from '../stand-ins/stand-ins.ts';

export interface IncludeContext {
  readonly disk: Disk;
  readonly contents: Contents;
  readonly tree: GameTree;
  readonly readablePaths: readonly string[];
  readonly defines: Readonly<Record<string, string>>;
}

const OUTSIDE_HELP =
  'It lies outside the project. Put a boresight.toml in the folder that holds both files, or name that folder with --include.';

const isAbsolute = (path: string): boolean => /^[\\/]/.test(path);

function gamePathOf(from: SourceFile, path: string): string {
  const whole = isAbsolute(path) ? path : `${from.gamePath}\\..\\${path}`;
  return gameSegments(whole)?.join('\\') ?? whole;
}

/** Finds the files that `#include` names. */
export class Includes {
  readonly defines: Readonly<Record<string, string>>;
  private readonly filesOnDisk = new Set<string>();
  private readonly resolved = new Map<string, SourceFile | undefined>();
  /** Why an include that gave nothing is not simply missing, by the file that has it and then by its path. */
  private readonly causes = new Map<string, Map<string, Partial<Diagnostic>>>();

  constructor(private readonly context: IncludeContext) {
    this.defines = context.defines;
  }

  sourceOf({ file, gamePath }: ConfigFile): SourceFile | undefined {
    const text = this.context.contents.text(file);
    if (!file.isPacked) this.filesOnDisk.add(file.path);
    return text === undefined ? undefined : { file: file.path, gamePath, text };
  }

  /** Mods that work in the game also write paths from their config's folder, in headers further down. */
  hostFor(config: SourceFile): Required<IncludeHost> {
    return {
      defines: this.defines,
      resolveInclude: (from, path) => this.resolve(from, path) ?? this.resolve(config, path),
      onMissingInclude: (from, path) =>
        this.causes.get(from.file)?.get(path)?.code ? undefined : standInFor(gamePathOf(from, path)),
    };
  }

  /** Says why, when an include leads out of what may be read, or to a file that cannot be. */
  explain(fault: Diagnostic): Diagnostic {
    const { code, message, location } = fault;
    if (code !== 'missing-include' || !location) return fault;
    const causes = [...(this.causes.get(location.file) ?? [])];
    return { ...fault, ...causes.find(([path]) => message.includes(` ${path}.`))?.[1] };
  }

  /** A header of macros may be included hundreds of times. */
  private resolve(from: SourceFile, path: string): SourceFile | undefined {
    const key = `${from.file}\n${from.gamePath}\n${path}`;
    if (!this.resolved.has(key)) this.resolved.set(key, this.find(from, path));
    return this.resolved.get(key);
  }

  private find(from: SourceFile, path: string): SourceFile | undefined {
    const gamePath = gamePathOf(from, path);
    const beside = isAbsolute(path) ? undefined : this.findBeside(from, path);
    const file = beside ?? this.context.tree.find(gamePath, { mayGuess: isAbsolute(path) });
    if (!file) return undefined;
    const content = this.context.contents.of(file);
    if (typeof content === 'string') return this.sourceOf({ file, gamePath });
    return this.giveUp(from, path, { ...notText(file, content), help: undefined });
  }

  private findBeside(from: SourceFile, path: string): StoredFile | undefined {
    if (!this.filesOnDisk.has(from.file)) return undefined;
    const target = joinPath(parentPath(from.file), path);
    const folder = this.context.readablePaths.find((readable) => isInside(readable, target));
    if (folder) return this.context.disk.find(folder, segmentsOf(relativePath(folder, target)));
    return this.giveUp(from, path, { help: OUTSIDE_HELP });
  }

  private giveUp(from: SourceFile, path: string, cause: Partial<Diagnostic>): undefined {
    this.causes.set(from.file, (this.causes.get(from.file) ?? new Map()).set(path, cause));
    return undefined;
  }
}
