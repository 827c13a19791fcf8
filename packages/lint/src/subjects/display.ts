import { once } from '@boresight/base';
import type { Display, ProfileCounts } from '@boresight/display';
import type { Project } from '@boresight/project';

/** The most that one frame holds of something. */
export interface Peak {
  readonly count: number;
  /** Absent for the default state. */
  readonly page: string | undefined;
}

export class DisplaySubject {
  private readonly frames = once(() =>
    [{ name: undefined, set: {} }, ...this.display.pages()].map(({ name, set }) => {
      const situation = { set: this.display.complete(set).set, timeSeconds: 0 };
      return { page: name, counts: this.display.profile(situation, () => 0).counts };
    }),
  );

  constructor(
    readonly project: Project,
    readonly display: Display,
  ) {}

  /** Over the default state and every page. The first call draws them all. */
  peakOf(counted: keyof ProfileCounts): Peak {
    return this.frames()
      .map(({ page, counts }) => ({ page, count: counts[counted] }))
      .reduce((most, next) => (next.count > most.count ? next : most));
  }
}

export const whereSeen = ({ page }: Peak): string =>
  page === undefined ? 'in the default state' : `on the page ${page}`;
