import type { ConfigClass } from '@boresight/config';
import type { StateValue } from '@boresight/display';
import { exactSelector } from '@boresight/gui';
import { type SqfValue, VariableHolder } from '@boresight/sqf';
import type { Game } from '../game.ts';
import { Handlers } from '../runtime/handlers.ts';
import type { LiveControl } from './live-control.ts';

/** SQF's `Display`: an overlay, a dialog, a texture's display, or one of the game's own, which has no class here. */
export class LiveDisplay extends VariableHolder {
  readonly typeName = 'DISPLAY';
  readonly events: Handlers;
  /** Those that are in no group, in paint order. */
  readonly controls: LiveControl[] = [];
  isOpen = true;
  /** On the game's clock. */
  closesAtSeconds = Number.POSITIVE_INFINITY;

  /** `isRecorded`: its class is drawn as this one is. Of two open at once, that is the first. */
  constructor(
    private readonly game: Game,
    readonly configClass: ConfigClass | undefined,
    readonly idd: number,
    readonly isRecorded: boolean,
  ) {
    super();
    this.events = new Handlers(game);
  }

  override get isNull(): boolean {
    return !this.isOpen;
  }

  /** At any depth. */
  get allControls(): LiveControl[] {
    return this.controls.flatMap((control) => control.withDescendants());
  }

  /** The state key for a setting of the control at this path, or with an empty path of the display itself. */
  keyFor(path: string, setting: string): string | undefined {
    return this.isRecorded && this.configClass
      ? `${exactSelector(this.configClass.name, path)}.${setting}`
      : undefined;
  }

  record(setting: 'show' | 'shownAt', value: StateValue | undefined): void {
    const key = this.keyFor('', setting);
    if (key) this.game.recording.write(key, value);
  }

  /** Runs the config's `on<Event>`, and then the handlers that scripts have added. */
  fire(event: string, parameters: SqfValue[]): SqfValue {
    const code = this.configClass && this.game.codeIn(this.configClass, `on${event}`);
    const result = code ? this.game.call(code, { _this: parameters }) : null;
    return this.events.fire(event, parameters) ?? result;
  }

  override retained(): SqfValue[] {
    return [...super.retained(), ...this.controls, ...this.events.retained()];
  }

  toString(): string {
    return this.isOpen ? `Display #${this.idd}` : 'No display';
  }
}
