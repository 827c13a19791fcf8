import { locate, type SourceMap, type Span } from '@boresight/base';
import { plainSource } from '@boresight/config';
import type { Code, Script } from '@boresight/sqf';
import type { ScriptFile } from '@boresight/workspace';
import type { Game } from '../game.ts';

/** The game's own scripts are not ours to run, even where it is installed. */
const GAME_PATH = /^[\\/]*(?:a3|ca)[\\/]/i;
const FRAMEWORK_PATH = /^[\\/]*(?:x[\\/]cba|z[\\/]ace)[\\/]/i;

export const isGamePath = (gamePath: string): boolean => GAME_PATH.test(gamePath);

/** The scripts' only way to files: through the workspace, by their paths in the game. */
export class Files {
  private readonly scripts = new Map<string, Script>();
  private readonly sourcesByText = new Map<string, SourceMap>();

  constructor(private readonly game: Game) {}

  /** As it is written. A missing file is reported at `site`. */
  find(gamePath: string, site = this.game.site): ScriptFile | undefined {
    const { journal, options } = this.game;
    const file = isGamePath(gamePath) ? undefined : options.workspace.scripts.find(gamePath);
    const { unusedPrefix } = file ?? {};
    const location = (): { location?: ReturnType<typeof locate> } => (site ? { location: locate(site) } : {});
    if (unusedPrefix !== undefined) {
      journal.guess(`prefix ${unusedPrefix}`, () => ({
        message: `${gamePath} was found by the name of its addon's folder, although the addon's prefix is ${unusedPrefix}.`,
        help: 'The game finds it only if the addon is packed with the prefix that the scripts use.',
        ...location(),
      }));
    }
    if (file) return file;
    const isOthers = isGamePath(gamePath) || FRAMEWORK_PATH.test(gamePath);
    journal.guess(`file ${gamePath.toLowerCase()}`, () => ({
      code: 'missing-script',
      severity: isOthers ? 'note' : 'warning',
      message: isGamePath(gamePath)
        ? `${gamePath} is one of the game's own scripts, which are never run.`
        : `The script ${gamePath} is not found, and counts as empty.`,
      ...(!isGamePath(gamePath) && {
        help: 'Check its path. If it belongs to another mod, load that with --mod.',
      }),
      ...location(),
    }));
    return undefined;
  }

  /** With its macros expanded. */
  read(gamePath: string, site = this.game.site): Script {
    const key = gamePath.toLowerCase();
    let script = this.scripts.get(key);
    if (!script) {
      const file = this.find(gamePath, site);
      if (!file) return { text: '', source: this.unplaced('') };
      script = this.expand(file);
      this.scripts.set(key, script);
    }
    return script;
  }

  /** The file is not read until the code first runs. */
  compile(gamePath: string, site: Span | undefined = this.game.site): Code {
    return this.game.machine.compile(() => this.read(gamePath, site));
  }

  expand(file: ScriptFile): Script {
    const { journal, options } = this.game;
    const { text, source, diagnostics } = options.workspace.scripts.expand(file);
    for (const fault of diagnostics) {
      if (fault.severity === 'error') journal.report(fault);
      else if (fault.code === 'missing-include' && fault.severity === 'warning')
        journal.guess(fault.message, () => fault);
    }
    return { text, source };
  }

  /** Gives a script's text to SQF, and remembers the way back for when it is compiled. */
  handOver({ text, source }: Script): string {
    this.sourcesByText.set(text, source);
    return text;
  }

  sourceOf(text: string): SourceMap | undefined {
    return this.sourcesByText.get(text);
  }

  /** For code that is in no file. */
  unplaced(text: string, label = '<code>'): SourceMap {
    return plainSource(label, text);
  }
}
