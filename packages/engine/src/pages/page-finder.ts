import { once } from '@boresight/base';
import type { Expression } from '@boresight/config';
import type { Completion, State } from '@boresight/display';
import { mergeStates } from '@boresight/display';
import type { Scene } from '@boresight/parser';
import type { Instruments } from '../sources/instruments.ts';
import { type Discovery, discoverPages } from './discover.ts';
import { guessColors, inksShown, variableInkConditions } from './guess-colors.ts';
import { openingState, pageVariables } from './opening.ts';
import { revealElement } from './reveal.ts';
import { Solver } from './solver.ts';
import { findTopPages, type TopPages } from './top-pages.ts';

/** Works out, from a scene's conditions, the states in which it shows something. */
export class PageFinder {
  private readonly solver = once(() => new Solver(this.createInstruments));
  private readonly pageVariables = once(() => pageVariables(this.scene.draw));
  private readonly variableInks = once(() => variableInkConditions(this.scene));
  private tops: TopPages | undefined;
  private discovery: Discovery | undefined;

  constructor(
    private readonly scene: Scene,
    private readonly defaultUserValueCount: number,
    private readonly createInstruments: () => Instruments,
  ) {}

  discover(): Discovery {
    this.discovery ??= discoverPages(this.scene.draw, this.topPages(), this.solver());
    return this.discovery;
  }

  reveal(path: string, from: State): State | undefined {
    return revealElement(this.scene, path, from, this.solver());
  }

  complete(given: State): Completion {
    const choosesPage = Object.keys(given).some((key) => this.pageVariables().has(key.toLowerCase()));
    const page = choosesPage ? undefined : openingState(this.scene.draw, this.topPages(), this.solver());
    const opened = mergeStates(page ?? {}, given);
    const colors = this.colorsFor(opened);

    const guesses: string[] = [];
    if (page) guesses.push(`Opened on ${describe(page)}, as little shows without it.`);
    if (Object.keys(colors).length > 0) guesses.push(`Guessed ${describe(colors)}, for colour and alpha.`);
    return { set: mergeStates(opened, colors), guesses };
  }

  private colorsFor(set: State): State {
    const shows = (conditions: readonly Expression[]): boolean =>
      this.solver().probe.in(set).holdsAll(conditions);
    if (!this.variableInks().some(shows)) return {};
    const { probe } = this.solver();
    return guessColors(inksShown(this.scene, probe), probe, set, this.defaultUserValueCount);
  }

  private topPages(): TopPages {
    this.tops ??= findTopPages(this.scene.draw, this.solver());
    return this.tops;
  }
}

function describe(set: State): string {
  return Object.entries(set)
    .map(([key, value]) => `${key}=${value}`)
    .join(' ');
}
