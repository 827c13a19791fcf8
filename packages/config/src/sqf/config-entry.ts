import { expecting, GameValue } from '@boresight/sqf';
import type { ConfigClass } from '../config-class.ts';
import type { Property, Value } from '../syntax.ts';

const entriesByClass = new WeakMap<ConfigClass, ConfigEntry>();

/** SQF's `Config` type: a class, a property, or a place where there is neither. */
export class ConfigEntry extends GameValue {
  readonly typeName = 'CONFIG';
  /** Scripts look the same entries up in every frame. */
  private readonly found = new Map<string, ConfigEntry>();

  constructor(
    /** From the root down. For an absent entry, as they were asked for. */
    readonly names: readonly string[],
    /** The class itself; or the one that holds the property; or the last on the way that there is. */
    readonly nearestClass: ConfigClass | undefined,
    private readonly content: 'class' | Value | undefined,
  ) {
    super();
  }

  static of(configClass: ConfigClass | undefined): ConfigEntry {
    if (!configClass) return new ConfigEntry([], undefined, undefined);
    let entry = entriesByClass.get(configClass);
    if (!entry) {
      entry = new ConfigEntry(configClass.outer ? configClass.path.split('/') : [], configClass, 'class');
      entriesByClass.set(configClass, entry);
    }
    return entry;
  }

  get configClass(): ConfigClass | undefined {
    return this.content === 'class' ? this.nearestClass : undefined;
  }

  get value(): Value | undefined {
    return this.content === 'class' ? undefined : this.content;
  }

  override get isNull(): boolean {
    return this.content === undefined;
  }

  override get members(): ConfigEntry[] {
    return this.configClass?.ownEntries().map((entry) => this.entryFor(entry)) ?? [];
  }

  /** Own or inherited. */
  at(name: string): ConfigEntry {
    let entry = this.found.get(name);
    if (!entry) {
      const child = this.configClass?.child(name);
      entry = child
        ? ConfigEntry.of(child)
        : new ConfigEntry([...this.names, name], this.nearestClass, this.configClass?.value(name));
      if (!entry.isNull) this.found.set(name, entry);
    }
    return entry;
  }

  toString(): string {
    return this.isNull ? '' : ['bin\\config.bin', ...this.names].join('/');
  }

  override isSame(other: GameValue): boolean {
    return other instanceof ConfigEntry && String(this).toLowerCase() === String(other).toLowerCase();
  }

  private entryFor(entry: Property | ConfigClass): ConfigEntry {
    return entry.kind === 'class' ? ConfigEntry.of(entry) : this.at(entry.name);
  }
}

export const asConfig = expecting(ConfigEntry, 'a config entry');
