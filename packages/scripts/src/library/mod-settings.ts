import { suggest } from '@boresight/base';
import {
  asArray,
  asNumber,
  asString,
  Code,
  deepCopy,
  printSqf,
  quoteSqf,
  SqfFault,
  type SqfValue,
} from '@boresight/sqf';
import type { Game } from '../game.ts';
import type { StandIn, StandIns } from './stand-in.ts';

/** One of the mod's CBA settings, as plain data. Values are written as SQF. */
export interface SettingInfo {
  readonly name: string;
  /** `CHECKBOX`, `EDITBOX`, `LIST`, `SLIDER`, `COLOR` or `TIME`. */
  readonly type: string;
  readonly title: string;
  readonly category: string;
  readonly value: string;
  readonly choices?: readonly { readonly value: string; readonly label: string }[];
  readonly range?: readonly [min: number, max: number];
}

interface Setting {
  readonly info: Omit<SettingInfo, 'value'>;
  readonly initial: SqfValue;
  readonly onChange: Code | undefined;
}

/** A title is a text or a string's key, alone or before its tooltip. */
export function titleOf(game: Game, given: SqfValue | undefined): string {
  const text = printSqf((Array.isArray(given) ? given[0] : given) ?? '');
  return game.options.workspace.translate(text.replace(/^\$/, '')) ?? text;
}

/** The settings that mods declare to CBA. Each is a variable of the mission. */
export class ModSettings {
  private readonly byName = new Map<string, Setting>();
  /** What a set-up chose before the mod declared it. */
  private readonly chosen = new Map<string, SqfValue>();
  private hasStarted = false;

  constructor(private readonly game: Game) {}

  list(): SettingInfo[] {
    return [...this.byName].map(([name, { info }]) => ({
      ...info,
      value: quoteSqf(this.game.mission.getVariable(name) ?? null),
    }));
  }

  /** After post-init, every setting's code runs once. */
  start(): void {
    this.hasStarted = true;
    for (const name of this.byName.keys()) this.announce(name);
    for (const event of ['CBA_beforeSettingsInitialized', 'CBA_settingsInitialized'])
      this.game.library.events.raise(event);
  }

  change(spelling: string, value: SqfValue): void {
    const name = spelling.toLowerCase();
    if (!this.hasStarted) this.chosen.set(name, value);
    else if (!this.byName.has(name)) {
      const near = suggest(
        spelling,
        [...this.byName.values()].map(({ info }) => info.name),
      );
      throw new SqfFault(`There is no setting "${spelling}"${near ? `. Did you mean "${near}"?` : ''}`);
    }
    this.game.mission.setVariable(name, value);
    if (this.hasStarted) this.announce(name);
  }

  functions(): StandIns {
    const add: StandIn = ([name, type, title, category, details = null, , onChange], { budget }) => {
      const kind = asString(type).toUpperCase();
      const { initial, ...shape } = this.shapeOf(kind, details);
      const info = {
        name: asString(name),
        type: kind,
        title: titleOf(this.game, title),
        category: titleOf(this.game, category),
        ...shape,
      };
      const key = info.name.toLowerCase();
      this.byName.set(key, { info, initial, onChange: onChange instanceof Code ? onChange : undefined });
      this.game.mission.setVariable(key, deepCopy(this.chosen.get(key) ?? initial, budget));
      if (this.hasStarted) this.announce(key);
      return true;
    };
    return {
      CBA_fnc_addSetting: add,
      CBA_settings_fnc_init: add,
      CBA_settings_fnc_get: ([given, source]) => {
        const name = asString(given).toLowerCase();
        return source === 'default'
          ? (this.byName.get(name)?.initial ?? null)
          : (this.game.mission.getVariable(name) ?? null);
      },
      CBA_settings_fnc_set: ([name, value = null]) => {
        if (!this.byName.has(asString(name).toLowerCase())) return 1;
        this.change(asString(name), value);
        return 0;
      },
    };
  }

  private announce(name: string): void {
    const { game } = this;
    const { info, onChange } = this.byName.get(name)!;
    const value = game.mission.getVariable(name) ?? null;
    if (onChange) game.call(onChange, { _this: value, _thisSetting: info.name });
    game.library.events.raise('CBA_SettingChanged', [info.name, value]);
  }

  private shapeOf(
    type: string,
    details: SqfValue,
  ): Pick<SettingInfo, 'choices' | 'range'> & { initial: SqfValue } {
    const parts = Array.isArray(details) ? details : [details];
    if (type === 'COLOR') return { initial: parts };
    if (type === 'SLIDER' || type === 'TIME')
      return { initial: parts[2] ?? 0, range: [asNumber(parts[0]), asNumber(parts[1])] };
    if (type !== 'LIST') return { initial: parts[0] ?? (type === 'CHECKBOX' ? false : '') };
    const [values, labels] = [asArray(parts[0]), asArray(parts[1] ?? [])];
    const choices = values.map((value, at) => ({
      value: quoteSqf(value),
      label: titleOf(this.game, labels[at] ?? value),
    }));
    return { initial: values[asNumber(parts[2] ?? 0)] ?? null, choices };
  }
}
