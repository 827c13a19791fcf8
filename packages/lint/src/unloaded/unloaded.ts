import { type ConfigClass, STRINGTABLE_KEY, type Value } from '@boresight/config';
import type { Font } from '@boresight/graphics';
import type { Workspace } from '@boresight/workspace';
import { Addons, isOfTheGame } from './addons.ts';
import { unloadedOriginal, unloadedParent } from './classes.ts';
import { LOAD_ADDON, type Unknown } from './unknown.ts';

const ADDON_MARKS = ['config.cpp', 'config.bin'];
const IN_THE_GAME = /^[\\/]?(a3|ca|core)[\\/]/i;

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
  readonly #addons: Addons;

  constructor(private readonly workspace: Workspace) {
    this.#addons = new Addons(workspace.config);
  }

  /** That the class holds no more than can be seen. */
  contentOf(configClass: ConfigClass): Unknown | undefined {
    return unloadedParent(configClass) ?? unloadedOriginal(configClass, this.#addons);
  }

  /** That these properties are as they were read, or as absent. A stand-in's size or style is not. */
  valuesOf(holder: ConfigClass, ...properties: readonly string[]): Unknown | undefined {
    for (const property of properties) {
      const value = holder.value(property);
      const unknown = value ? this.#inValue(value, holder) : this.contentOf(holder);
      if (unknown) return unknown;
    }
    return undefined;
  }

  /** That no other mod defines something which this class names, such as a font. */
  otherModsOf(configClass: ConfigClass): Unknown | undefined {
    const addon = this.#addons.missingUnder(configClass).find((name) => !isOfTheGame(name));
    if (addon === undefined) return undefined;
    return { what: `a required addon that is not loaded, such as ${addon}`, remedy: LOAD_ADDON };
  }

  /** That a texture or a model which `holder` names, and which was not found, does not exist. */
  file(gamePath: string, holder: ConfigClass): Unknown | undefined {
    if (IN_THE_GAME.test(gamePath)) {
      return this.workspace.game ? undefined : { what: 'the game, which is not loaded', remedy: LOAD_ADDON };
    }
    return this.#liesInLoadedAddon(gamePath) ? undefined : this.otherModsOf(holder);
  }

  /** That text in this font has the glyphs and the widths that it has here. */
  glyphsOf(name: string, { kind }: Font): Unknown | undefined {
    if (kind === 'bitmap') return undefined;
    return { what: `a stand-in for the font ${name}, which is not loaded`, remedy: LOAD_ADDON };
  }

  #inValue(value: Value, holder: ConfigClass): Unknown | undefined {
    if (value.kind === 'array') return value.items.map((item) => this.#inValue(item, holder)).find(Boolean);
    if (value.kind !== 'string') return undefined;
    if (!STRINGTABLE_KEY.test(value.value) || holder.toText(value) !== value.value) return undefined;
    return { what: `the text of ${value.value}, which no loaded stringtable has`, remedy: LOAD_ADDON };
  }

  #liesInLoadedAddon(gamePath: string): boolean {
    const folders = gamePath.split(/[\\/]/).filter(Boolean).slice(0, -1);
    const paths = folders.map((_, last) => folders.slice(0, last + 1).join('\\'));
    const holdsConfig = (path: string): boolean =>
      ADDON_MARKS.some((mark) => this.workspace.findAsset(`${path}\\${mark}`));
    return paths.length === 0 || paths.some(holdsConfig);
  }
}

export type { Unloaded };
