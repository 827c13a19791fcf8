import { type ConfigClass, ConfigEntry, type StringValue } from '@boresight/config';
import type { Screen, State } from '@boresight/display';
import { ScreenState, screenKeysOf, standInFor } from '@boresight/gui';
import { type Code, LimitReached, type SqfValue } from '@boresight/sqf';
import type { Game } from '../game.ts';
import { addMembers, LiveControl } from './live-control.ts';
import { LiveDisplay } from './live-display.ts';
import { Transitions } from './transitions.ts';

const MISSION_IDD = 46;
const MAP_IDD = 12;
const MOST_DISPLAYS = 256;
const DEFAULT_FADE_SECONDS = 1;
/** `#(argb,512,512,1)ui("Class","name")`, or `uiEx(display:"Class",uniqueName:"name")`. */
const UI_TEXTURE = /^#\(.*\)ui(?:Ex)?\((.*)\)$/i;

export const CANCEL_IDC = 2;

/** The open overlays and dialogs, and their controls. */
export class Ui {
  readonly screenState: ScreenState;
  /** The state's keys for the screen's size. */
  readonly screenKeys: State;
  readonly mission: LiveDisplay;
  readonly displays = new Set<LiveDisplay>();
  /** The last is on top. */
  readonly dialogs: LiveDisplay[] = [];
  readonly transitions = new Transitions();
  /** Overlays, by their layer's name or number. */
  readonly layers = new Map<string, LiveDisplay>();
  /** Those that are drawn to textures, by their unique names. */
  readonly textures = new Map<string, LiveDisplay>();
  /** The classes that have been open at some time. */
  readonly opened = new Set<ConfigClass>();
  controlCount = 0;
  private readonly hiddenKeys = new Map<LiveDisplay, string[]>();
  private readonly expressions = new Map<StringValue, Code>();

  constructor(private readonly game: Game) {
    const given = screenKeysOf({ set: {}, ...game.options.situation, timeSeconds: 0 });
    this.screenState = new ScreenState(given);
    this.screenKeys = Object.fromEntries(Object.entries(given).filter(([key]) => !key.includes('.')));
    this.mission = new LiveDisplay(game, undefined, MISSION_IDD, false);
    this.displays.add(this.mission).add(new LiveDisplay(game, undefined, MAP_IDD, false));
  }

  get screen(): Screen {
    return this.screenState.screen;
  }

  /** Replaces what the layer shows. Without a class, it only clears it. */
  showTitle(layer: string, configClass: ConfigClass | undefined): void {
    this.close(this.layers.get(layer));
    if (!configClass) return;
    const { gameSeconds, timeSeconds, zeroTick } = this.game;
    const [fadeIn, fadeOut] = ['fadeIn', 'fadeOut'].map((name) =>
      Math.max(configClass.number(name) ?? DEFAULT_FADE_SECONDS, 0),
    );
    this.open(configClass, (display) => {
      this.layers.set(layer, display);
      display.closesAtSeconds =
        gameSeconds + fadeIn! + (configClass.number('duration') ?? Number.POSITIVE_INFINITY) + fadeOut!;
      // Whatever opens before time 0 has faded in by then.
      display.record('shownAt', zeroTick === undefined ? 0 - fadeIn! : timeSeconds);
    });
  }

  showDialog(configClass: ConfigClass): LiveDisplay {
    return this.open(configClass, (display) => this.dialogs.push(display));
  }

  /** A texture that names a display opens it, when the game first draws that texture. */
  noteTexture(texture: string): void {
    const parameters = UI_TEXTURE.exec(texture.trim())?.[1]?.replace(/["']/g, '');
    if (parameters === undefined) return;
    const named = (key: string, at: number): string | undefined =>
      (new RegExp(`\\b${key}\\s*:([^,]*)`, 'i').exec(parameters)?.[1] ?? parameters.split(',')[at])?.trim();
    const name = named('uniqueName', 1)?.toLowerCase() ?? '';
    const configClass = this.displayClass(named('display', 0) ?? '');
    if (!configClass || this.textures.get(name)?.isOpen) return;
    this.game.journal.guess(`texture ${configClass.path}`, () => ({
      code: 'not-drawn',
      message: `${configClass.name} runs, but is not drawn on the texture "${name}".`,
      help: `Draw it by itself with --display ${configClass.name}.`,
    }));
    this.open(configClass, (display) => this.textures.set(name, display));
  }

  /** A dialog's class or an overlay's. */
  displayClass(name: string): ConfigClass | undefined {
    const { config } = this.game;
    return [config.child(name), config.child('RscTitles')?.child(name)].find((found) => found?.isDefined);
  }

  close(display: LiveDisplay | undefined, exitCode = CANCEL_IDC): void {
    if (!display?.configClass || !this.displays.delete(display)) return;
    display.fire('Unload', [display, exitCode]);
    for (const control of [...display.controls]) control.delete();
    for (const key of this.hiddenKeys.get(display) ?? []) this.game.recording.write(key, undefined);
    this.hiddenKeys.delete(display);
    display.isOpen = false;
    display.record('show', 0);
    if (this.dialogs.includes(display)) this.dialogs.splice(this.dialogs.indexOf(display), 1);
  }

  /** As `ctrlCreate`. Nothing for a class that is not known. */
  create(
    display: LiveDisplay,
    given: ConfigClass | string,
    idc: number,
    parent?: LiveControl,
  ): LiveControl | undefined {
    const configClass =
      typeof given === 'string' ? (this.game.config.child(given) ?? standInFor(given)) : given;
    if (!configClass) return undefined;
    if (!display.configClass) {
      this.game.journal.guess('controls on the game’s displays', () => ({
        code: 'not-drawn',
        message: `${configClass.name} is created on one of the game's own displays, whose controls are not drawn.`,
      }));
    }
    const createdNumber = ((parent?.children ?? display.controls).at(-1)?.createdNumber ?? 0) + 1;
    const step = `${configClass.name}#${createdNumber}`;
    const control = new LiveControl(this.game, configClass, { display, parent, step, idc, createdNumber });
    this.load(control.withDescendants());
    return control;
  }

  hideDeleted({ display, path }: LiveControl): void {
    const key = display.keyFor(path, 'show');
    if (!key || !this.displays.has(display)) return;
    this.game.recording.write(key, 0);
    this.hiddenKeys.set(display, [...(this.hiddenKeys.get(display) ?? []), key]);
  }

  /** A number that a config gives as code. */
  evaluate(expression: StringValue): number | undefined {
    if (!this.expressions.has(expression))
      this.expressions.set(expression, this.game.compile(expression.value, expression));
    const result: SqfValue = this.game.call(this.expressions.get(expression)!);
    return typeof result === 'number' || typeof result === 'boolean' ? Number(result) : undefined;
  }

  update(): void {
    const { gameSeconds } = this.game;
    this.transitions.update(gameSeconds);
    for (const display of this.displays) if (display.closesAtSeconds < gameSeconds) this.close(display);
  }

  private open(configClass: ConfigClass, register: (display: LiveDisplay) => void): LiveDisplay {
    if (this.displays.size >= MOST_DISPLAYS)
      throw new LimitReached(`More than the limit of ${MOST_DISPLAYS} displays are open at once`);
    const isFirst = ![...this.displays].some(
      (other) => other.configClass === configClass && other.isRecorded,
    );
    const display = new LiveDisplay(this.game, configClass, configClass.number('idd') ?? -1, isFirst);
    this.displays.add(display);
    this.opened.add(configClass);
    register(display);
    display.record('show', 1);
    addMembers(this.game, configClass, display);
    this.load(display.allControls);
    display.fire('Load', [display, ConfigEntry.of(configClass)]);
    this.game.library.classEvents.onDisplayLoad(configClass.name, display);
    return display;
  }

  private load(controls: readonly LiveControl[]): void {
    for (const control of controls) control.fire('Load', ConfigEntry.of(control.configClass));
  }
}
