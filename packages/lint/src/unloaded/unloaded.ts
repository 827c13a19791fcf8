import { type Diagnostic, type Location, locate } from '@boresight/base';
import { type ConfigClass, type Headers, STRINGTABLE_KEY, type Value } from '@boresight/config';
import type { Font } from '@boresight/graphics';
import type { Workspace } from '@boresight/workspace';
import { Addons, otherModAmong } from './addons.ts';
import { unloadedOriginal, unloadedParent, unreadPart } from './classes.ts';
import { isInTheGame, liesInLoadedAddon, unreadSibling } from './files.ts';
import { headerDefining, INCLUDING_CONFIG, isAccountedFor, wordsAt } from './macros.ts';
import { LOAD_ADDON, type Unknown } from './unknown.ts';

const byWorkspace = new WeakMap<Workspace, Unloaded>();

export function unloadedIn(workspace: Workspace): Unloaded {
  if (!byWorkspace.has(workspace)) byWorkspace.set(workspace, new Unloaded(workspace));
  return byWorkspace.get(workspace)!;
}

/**
 * Tells whether something rests on what is not loaded. Each method answers for one thing that a finding may
 * take for granted, and gives nothing when that is certain. Join several with `??`, as a finding's `restsOn`.
 */
class Unloaded {
  private readonly addons: Addons;
  private sibling: { readonly unknown: Unknown | undefined } | undefined;

  constructor(private readonly workspace: Workspace) {
    this.addons = new Addons(workspace.config);
  }

  /** That the class holds no more than can be seen. */
  contentOf(configClass: ConfigClass): Unknown | undefined {
    return unloadedParent(configClass) ?? this.additionsTo(configClass);
  }

  /** The same, leaving aside what it inherits. */
  additionsTo(configClass: ConfigClass): Unknown | undefined {
    return unreadPart(configClass) ?? unloadedOriginal(configClass, this.addons);
  }

  /** That no class is declared in or round this one but those that can be seen. The game wants them in one config. */
  declarationsAround(configClass: ConfigClass): Unknown | undefined {
    const { outer } = configClass;
    return unreadPart(configClass) ?? (outer ? this.declarationsAround(outer) : this.includingConfig());
  }

  /** That the text at this place holds no macro which was left unexpanded. `said` is what was read from it. */
  macroAt(location: Location, said?: string): Unknown | undefined {
    const allHeaders = this.addons.configsReading(location.file).flatMap(({ headers }) => headers?.() ?? []);
    for (const word of wordsAt(location, said, this.workspace)) {
      for (const headers of allHeaders) {
        const unknown = headerDefining(word, headers) ?? this.includingConfig();
        if (unknown && !isAccountedFor(word, headers)) return unknown;
      }
    }
    return undefined;
  }

  /** That these properties are as they were read, or as absent. A stand-in's size or style is not. */
  valuesOf(holder: ConfigClass, ...properties: readonly string[]): Unknown | undefined {
    for (const property of properties) {
      const value = holder.value(property);
      const unknown = value ? this.inValue(value, holder) : this.contentOf(holder);
      if (unknown) return unknown;
    }
    return undefined;
  }

  /** That no other mod defines something which this class names, such as a font. */
  otherModsOf(configClass: ConfigClass): Unknown | undefined {
    return this.requiredBy(configClass) ?? this.restOfProject();
  }

  /** That no vehicle derives from this one but those that can be seen. One that players can use stands by itself. */
  heirsOf(vehicle: ConfigClass): Unknown | undefined {
    return vehicle.number('scope') === 2 ? undefined : this.restOfProject();
  }

  /** That neither the game nor another mod defines something which this class names, such as a magazine. */
  allAddonsOf(configClass: ConfigClass): Unknown | undefined {
    return this.otherModsOf(configClass) ?? this.game();
  }

  /** That a texture or a model which `holder` names, and which was not found, does not exist. */
  file(gamePath: string, holder: ConfigClass): Unknown | undefined {
    if (isInTheGame(gamePath)) return this.game();
    return liesInLoadedAddon(gamePath, this.workspace) ? undefined : this.requiredBy(holder);
  }

  /** The same, for a header that the file `from` includes. */
  header(path: string, from: string): Unknown | undefined {
    if (this.isOwnHeader(path)) return undefined;
    return isInTheGame(path) ? this.game() : otherModAmong(this.addons.missingUnderFile(from));
  }

  /** The headers that the configs reading this place lack, if all of a config's are the project's own. */
  ownHeadersMissingAt(location: Location): Headers['missing'] {
    const { file } = location.macros.at(-1) ?? location;
    return this.addons.configsReading(file).flatMap(({ headers }) => {
      const missing = headers?.().missing ?? [];
      return missing.every(({ path }) => this.isOwnHeader(path)) ? missing : [];
    });
  }

  /** The path that a `missing-include` is about. */
  includeAt({ message, location }: Diagnostic): string | undefined {
    const configs = location ? this.addons.configsReading(location.file) : [];
    const missing = configs.flatMap(({ headers }) => headers?.().missing ?? []);
    return missing.find(({ path }) => message.includes(` ${path}.`))?.path;
  }

  /** That text in this font has the glyphs and the widths that it has here. */
  glyphsOf(name: string, { kind }: Font): Unknown | undefined {
    if (kind === 'bitmap') return undefined;
    return { what: `a stand-in for the font ${name}, which is not loaded`, remedy: LOAD_ADDON };
  }

  private isOwnHeader(path: string): boolean {
    return !/^[\\/]/.test(path) || liesInLoadedAddon(path, this.workspace);
  }

  private requiredBy(configClass: ConfigClass): Unknown | undefined {
    return otherModAmong(this.addons.missingUnder(configClass)) ?? this.includingConfig();
  }

  private restOfProject(): Unknown | undefined {
    this.sibling ??= { unknown: unreadSibling(this.workspace, this.addons) };
    return this.sibling.unknown;
  }

  private game(): Unknown | undefined {
    return this.workspace.game ? undefined : { what: 'the game, which is not loaded', remedy: LOAD_ADDON };
  }

  private includingConfig(): Unknown | undefined {
    return this.workspace.isLoneFragment ? INCLUDING_CONFIG : undefined;
  }

  private inValue(value: Value, holder: ConfigClass): Unknown | undefined {
    if (value.kind === 'array') return value.items.map((item) => this.inValue(item, holder)).find(Boolean);
    if (value.kind !== 'string') return undefined;
    if (!STRINGTABLE_KEY.test(value.value)) return this.macroAt(locate(value), value.value);
    if (holder.toText(value) !== value.value) return undefined;
    return { what: `the text of ${value.value}, which no loaded stringtable has`, remedy: LOAD_ADDON };
  }
}

export type { Unloaded };
