import type { ExpandedScript, IncludeHost, ScriptExpander, SourceFile } from '@boresight/config';
import type { Addon, ConfigFile } from './addons/addon.ts';
import { configFileOf } from './addons/scan-folder.ts';
import type { Environment } from './environment.ts';
import { isForeign } from './game-tree.ts';
import { baseName, gameSegments, isInside, nameKey } from './paths.ts';

const MOST_LEVELS = 16;

export interface ScriptFile extends SourceFile {
  /** Present when it was found by the name of its addon's folder: the prefix that did not lead to it. */
  readonly unusedPrefix?: string | undefined;
}

/** The SQF of a workspace. Nothing is read until it is asked for. */
export class ScriptFiles {
  constructor(
    private readonly environment: Environment,
    private readonly expander: ScriptExpander,
  ) {}

  /** By its path in the game. Absent if there is none, or if it is not text. */
  find(gamePath: string): ScriptFile | undefined {
    const { tree, includes } = this.environment;
    const names = gameSegments(gamePath) ?? [];
    const file = tree.find(gamePath);
    if (file) return includes.sourceOf({ file, gamePath: names.join('\\') });
    return isForeign(names) ? undefined : this.findByFolderName(names);
  }

  /** Every `.sqf` in the project's own addons. */
  all(): ScriptFile[] {
    const { layout, includes } = this.environment;
    // An addon may lie inside another, and then the inner one names its files.
    const byPath = new Map(
      layout.addons.flatMap((addon) => this.scriptsIn(addon)).map((found) => [found.file.path, found]),
    );
    return [...byPath.values()].flatMap((found) => includes.sourceOf(found) ?? []);
  }

  /** For text that the game has no path to, such as a set-up. If its file is in the project, it can include those beside it. */
  adopt(path: string, text: string): ScriptFile {
    const { disk, includes, readablePaths } = this.environment;
    const file = readablePaths.some((readable) => isInside(readable, path)) ? disk.file(path) : undefined;
    const gamePath = baseName(path);
    return (
      (file && includes.sourceOf({ file, gamePath })) ?? {
        file: path,
        gamePath,
        text: text.includes('\n') ? text : text.replaceAll('\r', '\n'),
      }
    );
  }

  expand(script: SourceFile): ExpandedScript {
    const { includes } = this.environment;
    const usual = includes.hostFor(script);
    const host: IncludeHost = {
      ...usual,
      resolveInclude: (from, path) =>
        usual.resolveInclude(from, path) ?? (/^[\\/]/.test(path) ? this.find(path) : undefined),
    };
    const expanded = this.expander.expand(script, host);
    return { ...expanded, diagnostics: expanded.diagnostics.map((fault) => includes.explain(fault)) };
  }

  /** Some mods are packed by a tool that ignores their prefix files, which then go stale. */
  private findByFolderName(names: readonly string[]): ScriptFile | undefined {
    const { layout, includes } = this.environment;
    for (let at = names.length - 2; at >= 0; at--) {
      for (const addon of layout.addons) {
        const file = nameKey(baseName(addon.path)) === nameKey(names[at]!) && addon.find(names.slice(at + 1));
        const source = file && includes.sourceOf({ file, gamePath: names.join('\\') });
        if (source) return { ...source, unusedPrefix: addon.prefix };
      }
    }
    return undefined;
  }

  private scriptsIn(addon: Addon, folder = addon.path, level = 0): ConfigFile[] {
    const { disk } = this.environment;
    if (level > MOST_LEVELS || baseName(folder).startsWith('.') || !disk.isFolder(folder)) return [];
    const files = disk
      .children(folder, 'file')
      .flatMap((path) => (/\.sqf$/i.test(path) && disk.file(path)) || []);
    return [
      ...files.map((file) => configFileOf(addon, file)),
      ...disk.children(folder, 'folder').flatMap((child) => this.scriptsIn(addon, child, level + 1)),
    ];
  }
}
