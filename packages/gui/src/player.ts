import type { Report } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { mergeStates, type Situation, type State, writtenStateAt } from '@boresight/display';
import { DrawList } from '@boresight/graphics';
import { Evaluator } from './config/evaluator.ts';
import type { GuiHost } from './host.ts';
import { Clock } from './layout/clock.ts';
import { Layout } from './layout/layout.ts';
import type { Subject } from './layout/stage.ts';
import { paint } from './paint/paint.ts';
import type { Sheet } from './paint/pen.ts';
import { ScreenState } from './state/screen-state.ts';
import { HtmlFiles } from './text/html-files.ts';

export interface Painting {
  readonly layout: Layout;
  readonly sheet: Sheet;
}

/** The keys of a situation that concern the screen, so that a flying aircraft does not redraw a dialog. */
export function screenKeysOf({ set, scenario, timeSeconds }: Situation): State {
  const state = mergeStates(scenario ? writtenStateAt(scenario, timeSeconds) : {}, set);
  return Object.fromEntries(
    Object.entries(state).filter(([key]) => /\.|^(?:screen|interfacesize|monitors)$/i.test(key)),
  );
}

/** Lays out and paints one display, and keeps what the next frame can use again. */
export class Player {
  private readonly htmlFiles: HtmlFiles;
  private readonly list: DrawList;
  private evaluator: { readonly environment: string; readonly value: Evaluator } | undefined;
  private shown:
    | { readonly stateText: string; readonly timeSeconds: number; readonly frame: Painting }
    | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly config: ConfigClass,
    private readonly host: GuiHost,
  ) {
    this.htmlFiles = new HtmlFiles(host);
    this.list = this.newList();
  }

  newList(): DrawList {
    return new DrawList(this.subject.configClass.path, 'srgb');
  }

  layOut(situation: Situation, report?: Report): Layout {
    const { subject, config, host } = this;
    const state = new ScreenState(screenKeysOf(situation));
    const clock = new Clock(situation.timeSeconds);
    const evaluator = this.evaluatorFor(state);
    return new Layout({
      subject,
      config,
      host,
      htmlFiles: this.htmlFiles,
      state,
      evaluator,
      clock,
      report,
    });
  }

  /** Paints into the player's own list, which stays as it is while nothing that it shows has changed. */
  show(situation: Situation): Painting {
    const { timeSeconds } = situation;
    const stateText = JSON.stringify(screenKeysOf(situation));
    const shown = this.shown;
    const isSameTime = shown?.timeSeconds === timeSeconds || !shown?.frame.layout.stage.clock.wasRead;
    if (shown?.stateText === stateText && isSameTime) return shown.frame;
    const layout = this.layOut(situation);
    const frame = { layout, sheet: paint(layout, this.list) };
    this.shown = { stateText, timeSeconds, frame };
    return frame;
  }

  /** Paints into a list of its own. */
  sketch(situation: Situation): Painting {
    const layout = this.layOut(situation);
    return { layout, sheet: paint(layout, this.newList()) };
  }

  /** The same, with the hidden controls too. */
  survey(situation: Situation, report?: Report): Painting {
    const layout = this.layOut(situation, report);
    return { layout, sheet: paint(layout, this.newList(), { includesHidden: true }) };
  }

  private evaluatorFor({ environment, screen, variables }: ScreenState): Evaluator {
    if (this.evaluator?.environment !== environment) {
      this.evaluator = { environment, value: new Evaluator(this.config, screen, variables) };
    }
    return this.evaluator.value;
  }
}
