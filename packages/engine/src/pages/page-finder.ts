import type { Completion, State } from '@boresight/display';
import { mergeStates } from '@boresight/display';
import type { Scene } from '@boresight/parser';
import type { Instruments } from '../sources/instruments.ts';
import { type Discovery, discoverPages } from './discover.ts';
import { guessColors, inksShown } from './guess-colors.ts';
import { choosesPage, openingState } from './opening.ts';
import { revealElement } from './reveal.ts';
import { Solver } from './solver.ts';
import { findTopPages, type TopPages } from './top-pages.ts';

/** Works out, from a scene's conditions, the states in which it shows something. */
export class PageFinder {
  private readonly solver: Solver;
  private tops: TopPages | undefined;
  private discovery: Discovery | undefined;

  constructor(
    private readonly scene: Scene,
    private readonly defaultUserValueCount: number,
    createInstruments: () => Instruments,
  ) {
    this.solver = new Solver(createInstruments);
  }

  discover(): Discovery {
    this.discovery ??= discoverPages(this.scene.draw, this.topPages(), this.solver);
    return this.discovery;
  }

  reveal(path: string, from: State): State | undefined {
    return revealElement(this.scene, path, from, this.solver);
  }

  complete(given: State): Completion {
    const { draw } = this.scene;
    const page = choosesPage(draw, given) ? undefined : openingState(draw, this.topPages(), this.solver);
    const opened = mergeStates(page ?? {}, given);
    const probe = this.solver.probe.in(opened);
    const colors = guessColors(inksShown(this.scene, probe), probe, opened, this.defaultUserValueCount);

    const guesses: string[] = [];
    if (page) guesses.push(`Opened on ${describe(page)}, as little shows without it.`);
    if (Object.keys(colors).length > 0) guesses.push(`Guessed ${describe(colors)}, for colour and alpha.`);
    return { set: mergeStates(opened, colors), guesses };
  }

  private topPages(): TopPages {
    this.tops ??= findTopPages(this.scene.draw, this.solver);
    return this.tops;
  }
}

function describe(set: State): string {
  return Object.entries(set)
    .map(([key, value]) => `${key}=${value}`)
    .join(' ');
}
