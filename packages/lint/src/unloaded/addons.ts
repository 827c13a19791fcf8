import type { ClassDeclaration, ConfigClass, Statement } from '@boresight/config';
import { textsIn } from '@boresight/parser';
import { LOAD_ADDON, type Unknown } from './unknown.ts';

/** The game's own entries of `CfgPatches`. */
export const isOfTheGame = (addon: string): boolean => /^(a3_|a3data$|3den|ca(data|ui)$|core$)/i.test(addon);

export function otherModAmong(missing: readonly string[]): Unknown | undefined {
  const addon = missing.find((name) => !isOfTheGame(name));
  if (addon === undefined) return undefined;
  return { what: `a required addon that is not loaded, such as ${addon}`, remedy: LOAD_ADDON };
}

/** The text of each item of an array, less the empty ones. */
export const namesIn = (holder: ConfigClass, property: string): string[] =>
  textsIn(holder, property).filter(Boolean);

/** Tells which config wrote a class, and what that config requires. A config is a declaration of the root. */
export class Addons {
  private readonly configsByStatement = new Map<ConfigClass, Map<Statement, ClassDeclaration>>();
  private readonly missingByConfig = new Map<ClassDeclaration, readonly string[]>();

  constructor(private readonly root: ConfigClass) {}

  /** What the configs that give it a body require, themselves or through other addons, and nothing provides. */
  missingUnder(configClass: ConfigClass): string[] {
    return [...new Set(this.configsOf(configClass).flatMap((config) => this.findMissingUnder(config)))];
  }

  /** The same, for the configs that are or include this file. */
  missingUnderFile(file: string): string[] {
    return this.configsReading(file).flatMap((config) => this.findMissingUnder(config));
  }

  configsReading(file: string): ClassDeclaration[] {
    return this.root.declarations.filter(({ headers }) => headers?.().files.has(file));
  }

  /** The entries of `CfgPatches` in the configs that give it a body. */
  patchesOf(configClass: ConfigClass): ConfigClass[] {
    return this.configsOf(configClass).flatMap((config) => this.patchesIn(config));
  }

  /** Those that give it a body, in load order. */
  configsOf({ outer, declarations }: ConfigClass): ClassDeclaration[] {
    if (!outer) return [...declarations];
    const configs = this.configsOfStatementsIn(outer);
    return declarations.flatMap((declaration) => (declaration.body && configs.get(declaration)) || []);
  }

  private configsOfStatementsIn(holder: ConfigClass): Map<Statement, ClassDeclaration> {
    let configs = this.configsByStatement.get(holder);
    if (configs) return configs;
    configs = new Map();
    const outerConfigs = holder.outer && this.configsOfStatementsIn(holder.outer);
    for (const declaration of holder.declarations) {
      const config = outerConfigs?.get(declaration) ?? declaration;
      for (const statement of declaration.body ?? []) configs.set(statement, config);
    }
    this.configsByStatement.set(holder, configs);
    return configs;
  }

  private patchesIn(config: ClassDeclaration): ConfigClass[] {
    const all = this.root.child('CfgPatches')?.ownClasses() ?? [];
    return all.filter((patch) => this.configsOf(patch).includes(config));
  }

  private findMissingUnder(config: ClassDeclaration): readonly string[] {
    const known = this.missingByConfig.get(config);
    if (known) return known;
    const missing: string[] = [];
    const reached = new Set(this.patchesIn(config));
    for (const patch of reached) {
      for (const name of namesIn(patch, 'requiredAddons')) {
        const provider = patch.outer?.child(name);
        if (provider?.isDefined) reached.add(provider);
        else missing.push(name);
      }
    }
    this.missingByConfig.set(config, missing);
    return missing;
  }
}
