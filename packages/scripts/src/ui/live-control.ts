import { once, type Span, tidyFloat32 } from '@boresight/base';
import type { ConfigClass, Value } from '@boresight/config';
import type { State, StateValue } from '@boresight/display';
import { GuiClass, membersOf, type SettingName } from '@boresight/gui';
import { LimitReached, type SqfValue, VariableHolder } from '@boresight/sqf';
import type { Game } from '../game.ts';
import { MOST_CONTROLS } from '../limits.ts';
import { Handlers } from '../runtime/handlers.ts';
import { ListRows } from './list-rows.ts';
import type { LiveDisplay } from './live-display.ts';

const GROUP_TYPE = 15;
const DEEPEST_GROUP = 32;
/** Code that the display cannot work out by itself, since it reads what scripts have set. */
const READS_SCRIPTS = /getVariable|\bcall\b/i;
const NUMBERS = ['x', 'y', 'w', 'h', 'sizeEx', 'size', 'show', 'fade'] as const;
const COLORS = ['colorText', 'colorBackground'] as const;

/** What waits for `ctrlCommit`. */
export type Committed = 'x' | 'y' | 'w' | 'h' | 'fade' | 'angle';

interface Placing {
  readonly display: LiveDisplay;
  readonly parent: LiveControl | undefined;
  /** From the display or group: a list's name and the class's, or for a created one `Class#2`. */
  readonly step: string;
  readonly idc?: number;
  /** For one that `ctrlCreate` made: higher than those of the others in its display or group. */
  readonly createdNumber?: number;
}

/** SQF's `Control`. It has its class's properties until a script sets others, which are then recorded. */
export class LiveControl extends VariableHolder {
  readonly typeName = 'CONTROL';
  readonly events: Handlers;
  readonly source: GuiClass;
  readonly display: LiveDisplay;
  readonly parent: LiveControl | undefined;
  readonly path: string;
  readonly idc: number;
  readonly createdNumber: number;
  readonly children: LiveControl[] = [];
  readonly pending = new Map<Committed, number>();
  readonly rows = once(() => new ListRows(this));
  isDeleted = false;
  private readonly settings = new Map<string, { value: StateValue; readonly key: string | undefined }>();

  constructor(
    private readonly game: Game,
    readonly configClass: ConfigClass,
    { display, parent, step, idc, createdNumber = 0 }: Placing,
  ) {
    super();
    if (game.ui.controlCount >= MOST_CONTROLS || (parent?.ancestry().length ?? 0) >= DEEPEST_GROUP)
      throw new LimitReached(
        `The controls pass the limit of ${MOST_CONTROLS} at once, or of ${DEEPEST_GROUP} groups within each other`,
      );
    game.ui.controlCount++;
    this.events = new Handlers(game);
    this.source = new GuiClass(configClass);
    this.display = display;
    this.parent = parent;
    this.path = parent ? `${parent.path}/${step}` : step;
    this.idc = idc ?? this.source.constant('idc') ?? -1;
    this.createdNumber = createdNumber;
    (parent?.children ?? display.controls).push(this);
    if (createdNumber > 0) this.set('created', configClass.path);
    this.evaluateScriptedProperties();
    const holdsItself =
      createdNumber === 0 && parent?.ancestry().some((outer) => outer.configClass === configClass);
    if (this.type === GROUP_TYPE && !holdsItself) addMembers(game, configClass, display, this);
  }

  get type(): number {
    return this.source.constant('type') ?? 0;
  }

  override get isNull(): boolean {
    return this.isDeleted;
  }

  /** What scripts have set on it. */
  get state(): State {
    return Object.fromEntries([...this.settings].map(([name, { value }]) => [name, value]));
  }

  withDescendants(): LiveControl[] {
    return [this, ...this.children.flatMap((child) => child.withDescendants())];
  }

  set(name: SettingName | 'created' | 'shadow', given: StateValue): void {
    const value = typeof given === 'number' ? tidyFloat32(Number.isFinite(given) ? given : 0) : given;
    const setting = this.settings.get(name) ?? { value, key: this.display.keyFor(this.path, name) };
    setting.value = value;
    this.settings.set(name, setting);
    if (setting.key) this.game.recording.write(setting.key, value);
  }

  number(name: string, fallback = 0): number {
    const given = this.settings.get(name)?.value;
    return Math.fround(
      given === undefined ? (this.evaluate(this.source.value(name)) ?? fallback) : Number(given),
    );
  }

  text(name: string): string {
    const value = this.source.value(name);
    return String(this.settings.get(name)?.value ?? (value && this.configClass.toText(value)) ?? '');
  }

  numbers(name: string, fallback: readonly number[]): number[] {
    const given = this.settings.get(name)?.value;
    if (given !== undefined) return String(given).split(',').map(Number);
    const value = this.source.value(name);
    return fallback.map(
      (part, at) => this.evaluate(value?.kind === 'array' ? value.items[at] : undefined) ?? part,
    );
  }

  /** Runs the config's `on<Event>`, and then the handlers that scripts have added. */
  fire(event: string, ...more: SqfValue[]): void {
    const code = this.game.codeIn(this.source, `on${event}`);
    if (code) this.game.call(code, { _this: [this, ...more] });
    this.events.fire(event, [this, ...more]);
  }

  /** With all that it holds. One that the config has would be drawn again, so it is recorded as hidden. */
  delete(): void {
    const siblings = this.parent?.children ?? this.display.controls;
    if (this.isDeleted) return;
    siblings.splice(siblings.indexOf(this), 1);
    for (const control of this.withDescendants()) control.forget();
    if (this.createdNumber === 0) this.game.ui.hideDeleted(this);
  }

  override retained(): SqfValue[] {
    return [...super.retained(), ...this.children, ...this.events.retained(), ...Object.values(this.state)];
  }

  toString(): string {
    return this.isDeleted ? 'No control' : `Control #${this.idc}`;
  }

  private ancestry(): LiveControl[] {
    return [this, ...(this.parent?.ancestry() ?? [])];
  }

  private forget(): void {
    this.isDeleted = true;
    this.game.ui.controlCount--;
    for (const { key } of this.settings.values()) if (key) this.game.recording.write(key, undefined);
  }

  /** The game works a control's expressions out once, when it creates it. */
  private evaluateScriptedProperties(): void {
    const readsScripts = (value: Value | undefined): boolean =>
      value?.kind === 'array'
        ? value.items.some(readsScripts)
        : value?.kind === 'string' && READS_SCRIPTS.test(value.value);
    for (const name of NUMBERS) if (readsScripts(this.source.value(name))) this.set(name, this.number(name));
    for (const name of COLORS) {
      if (readsScripts(this.source.value(name)))
        this.set(name, this.numbers(name, [1, 1, 1, 1]).map(tidyFloat32).join());
    }
  }

  private evaluate(value: (Value & Span) | undefined): number | undefined {
    if (value?.kind !== 'string') return value?.kind === 'number' ? value.value : undefined;
    if (value.value.trim() === '') return undefined;
    return this.configClass.toNumber(value) ?? this.game.ui.evaluate(value);
  }
}

/** Makes the controls that a display's or a group's class lists. */
export function addMembers(
  game: Game,
  holder: ConfigClass,
  display: LiveDisplay,
  parent?: LiveControl,
): void {
  for (const { configClass, listName } of membersOf(holder)) {
    const step = listName ? `${listName}/${configClass.name}` : configClass.name;
    new LiveControl(game, configClass, { display, parent, step });
  }
}
