import {
  type Project,
  parseState,
  type RequestFiles,
  resolveShot,
  type Shot,
  type ShotRequest,
} from '@boresight/project';
import { DisplayContainer } from '@boresight/renderer/webgl';
import { Ticker } from 'pixi.js';
import type * as Api from '../../types/pixi.d.ts';
import { withHelp } from '../plain-data.ts';

/** A display that evaluates its sources on a ticker. */
export class LiveDisplay extends DisplayContainer implements Api.LiveDisplay {
  loop = true;
  private request: ShotRequest = {};
  private shot!: Shot;
  private timeSeconds = 0;
  private isPlaying: boolean;

  constructor(
    private readonly project: Project,
    private readonly files: RequestFiles,
    options: Api.DisplayOptions,
  ) {
    super();
    const {
      display = [],
      surface = [],
      page,
      set = {},
      scenario,
      size,
      autoPlay = true,
      ticker = Ticker.shared,
    } = options;
    this.isPlaying = autoPlay;
    this.change({
      displays: [display].flat(),
      surfaces: [surface].flat(),
      page,
      set: withHelp(() => parseState(set)),
      scenario,
      size: size?.toString(),
      timeSeconds: autoPlay ? 0 : undefined,
    });
    ticker.add(this.tick, this);
  }

  get page(): string | undefined {
    return this.request.page;
  }

  set page(page: string | undefined) {
    this.change({ page });
  }

  get time(): number {
    return this.timeSeconds;
  }

  set time(seconds: number) {
    if (!Number.isFinite(seconds) || seconds < 0)
      throw new RangeError(`${seconds} is not a time in seconds, from 0`);
    this.timeSeconds = seconds;
    this.leaveStillPicture();
    this.evaluate();
  }

  set(state: Parameters<Api.LiveDisplay['set']>[0]): void {
    const changed = new Set(Object.keys(state).map((key) => key.toLowerCase()));
    const kept = Object.entries(this.request.set ?? {}).filter(([key]) => !changed.has(key.toLowerCase()));
    const given = Object.entries(state).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, value]],
    );
    const parsed = withHelp(() => parseState(Object.fromEntries(given)));
    this.change({ set: { ...Object.fromEntries(kept), ...parsed } });
  }

  play(scenario?: string): void {
    if (scenario !== undefined) {
      this.change({ scenario });
      this.time = 0;
    }
    this.leaveStillPicture();
    this.isPlaying = true;
  }

  pause(): void {
    this.isPlaying = false;
  }

  /** A request with no time shows an overlay whole. With one, it fades in and out. */
  private leaveStillPicture(): void {
    if (this.request.timeSeconds === undefined) this.change({ timeSeconds: 0 });
  }

  /** Throws before anything is changed. */
  private change(changes: ShotRequest): void {
    const request = { ...this.request, ...changes };
    const { shot, format } = withHelp(() => resolveShot(this.project, request, { files: this.files }));
    this.request = request;
    this.shot = shot;
    const lists = shot.draw(this.timeSeconds);
    const { width, height } = format.optionsFor(lists);
    this.setBox(width, height);
    this.show(lists, this.project.assets);
  }

  private tick(ticker: Ticker): void {
    // Not in `destroy`: an application destroys its ticker before its stage, and `remove` then throws.
    if (this.destroyed) ticker.remove(this.tick, this);
    else if (this.isPlaying) this.advance(ticker.deltaMS / 1000);
  }

  private advance(seconds: number): void {
    const duration = this.shot.scenario?.duration;
    this.timeSeconds += seconds;
    if (this.loop && duration) this.timeSeconds %= duration;
    this.evaluate();
  }

  private evaluate(): void {
    this.show(this.shot.draw(this.timeSeconds), this.project.assets);
  }
}
