import type { SourceRef } from '@boresight/parser';
import { type KeyInfo, keyInfo, sourceId } from './key-info.ts';
import { copyValue, NO_VALUE, parseValue, type Value } from './value.ts';

/** As in a group's condition. */
const ON_ABOVE = 0.5;

/** What the state gives for one key. The model holds on to it, so a frame looks nothing up by name. */
export class Setting implements Value {
  number = Number.NaN;
  azimuth = Number.NaN;
  elevation = Number.NaN;
  text: string | undefined;
  word = '';
  /** Of two settings that disagree, the one of higher rank was given later. */
  rank = 0;
  private readonly initial: Readonly<Value>;

  constructor(readonly info: KeyInfo) {
    const initial = info.steering?.initial;
    this.initial = initial === undefined ? NO_VALUE : parseValue(initial);
  }

  /** The number given, else the key's initial one. */
  get value(): number {
    return this.or(this.initial.number);
  }

  /** The word given, else the key's initial one. */
  get choice(): string {
    return this.text === undefined ? this.initial.word : this.word;
  }

  get isOn(): boolean {
    return this.value > ON_ABOVE;
  }

  get isOff(): boolean {
    return this.value <= ON_ABOVE;
  }

  or(fallback: number): number {
    return Number.isNaN(this.number) ? fallback : this.number;
  }

  /** The word given if it is one of these, else the first of them. */
  oneOf<T extends string>(choices: readonly T[]): T {
    return choices[Math.max(choices.indexOf(this.choice as T), 0)]!;
  }
}

export type Given<Keys extends readonly string[]> = Readonly<Record<Keys[number], Setting>>;

/** A setting for every key, made when it is first asked for. */
export class Settings {
  /** The settings that the situation has a value for, now or at another time. */
  readonly inUse: Setting[] = [];
  private readonly byKey = new Map<string, Setting>();

  get(key: string): Setting {
    let setting = this.byKey.get(key);
    if (!setting) {
      const info = keyInfo(key);
      setting = this.byKey.get(info.id) ?? new Setting(info);
      this.byKey.set(info.id, setting).set(key, setting);
    }
    return setting;
  }

  /** Whether anything has asked for the key yet. */
  has(id: string): boolean {
    return this.byKey.has(id);
  }

  pick<Keys extends readonly string[]>(keys: Keys): Given<Keys> {
    return Object.fromEntries(keys.map((key) => [key, this.get(key)])) as Given<Keys>;
  }

  pinOf(source: SourceRef): Setting {
    return this.get(sourceId(source));
  }

  /** Like `get`, for a key that is about to be given values. */
  use(key: string): Setting {
    const setting = this.get(key);
    this.inUse.push(setting);
    return setting;
  }

  clear(): void {
    for (const setting of this.inUse) copyValue(setting, NO_VALUE);
    this.inUse.length = 0;
  }
}
