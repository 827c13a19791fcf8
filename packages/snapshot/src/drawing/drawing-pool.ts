import { setImmediate as nextTurn } from 'node:timers/promises';
import type { RenderInput, SizedShot } from '@boresight/project';
import { renderInputOf } from '@boresight/project';
import { frameKey } from '../digest/frame-key.ts';
import { hashOf } from '../hash.ts';
import type { Limits } from '../report/report.ts';
import { type Comparison, drawAndCompare, type Reference } from './draw-and-compare.ts';
import { PictureStore } from './picture-store.ts';
import { suitsThread, Thread } from './thread.ts';

export interface Threads {
  /** The built `worker.ts`. */
  readonly entry: URL;
  readonly most: number;
}

/** A thread takes about as long to start as this many pictures take to draw. */
const PICTURES_WITHOUT_THREADS = 12;
/** While this thread is busy finding cases, another competes with it, and pays only if the rest are this far behind. */
const EARLY_BACKLOG = 100;
/** Of frames, textures and PNGs that the threads have been sent, and have not yet compared. */
const MOST_WAITING_BYTES = 24 * 2 ** 20;

export type ExpectedPicture = Omit<Reference, 'limits'>;

const jobNamed = (frame: string, expectedHash: string): string => `${frame} ${expectedHash}`;

const jobOf = (frame: string, expected: ExpectedPicture | undefined): string =>
  jobNamed(frame, expected ? (expected.pixels ?? hashOf(expected.png)) : '');

/** Draws and compares pictures, each at most once, on worker threads when there are many. */
export class DrawingPool {
  readonly pictures = new PictureStore();
  private readonly comparisons = new Map<string, Promise<Comparison<string>>>();
  private readonly pixelsByFrame = new Map<string, string | undefined>();
  private readonly started: Thread[] = [];

  constructor(
    readonly limits: Limits,
    private readonly threads?: Threads,
  ) {}

  get drawnCount(): number {
    return this.comparisons.size;
  }

  /** How many cases to have under way, so that no thread waits for its next. */
  get concurrency(): number {
    return 3 * Math.max(1, this.threads?.most ?? 1);
  }

  /** `knownFrame` is the shot's key, if the caller has it. A frame that is under way is then not worked out again. */
  drawAndCompare(
    shot: () => SizedShot,
    expected?: ExpectedPicture,
    knownFrame?: string,
  ): Promise<Comparison<string>> {
    const underWay = knownFrame === undefined ? undefined : this.comparisons.get(jobOf(knownFrame, expected));
    if (underWay) return underWay;
    const input = renderInputOf(shot());
    return this.start(input, frameKey(input), expected);
  }

  /** The comparison of a frame with a picture, by their hashes, if it has been started. It needs no PNG. */
  underWay(frame: string | undefined, pixels: string | undefined): Promise<Comparison<string>> | undefined {
    return frame && pixels ? this.comparisons.get(jobNamed(frame, pixels)) : undefined;
  }

  /** Gives a thread a comparison that will be asked for later. It waits only while the threads have enough to do. */
  async startEarly(input: RenderInput, frame: string, expected?: ExpectedPicture): Promise<void> {
    if (!this.threads?.most || !suitsThread(input) || this.comparisons.has(jobOf(frame, expected))) return;
    // Whoever asks for it meets its failure.
    const ended = this.start(input, frame, expected, EARLY_BACKLOG).catch(() => {});
    const waitingBytes = this.started.reduce((sum, thread) => sum + thread.waitingBytes, 0);
    // The threads' answers are heard only between turns of the event loop.
    await (this.started.length === 0 || waitingBytes > MOST_WAITING_BYTES ? ended : nextTurn());
  }

  /** The hash of the shot's PNG, unless it cannot be drawn. */
  async draw(sized: SizedShot): Promise<string | undefined> {
    const comparison = await this.drawAndCompare(() => sized);
    return comparison.kind === 'drawn' ? comparison.after : undefined;
  }

  /** The hash of the pixels of a frame that has been drawn, by its key. */
  pixelsOf(frame: string): string | undefined {
    return this.pixelsByFrame.get(frame);
  }

  async close(): Promise<void> {
    await Promise.all(this.started.map((thread) => thread.close()));
    this.pictures.close();
  }

  private start(
    input: RenderInput,
    frame: string,
    expected?: ExpectedPicture,
    backlog = 0,
  ): Promise<Comparison<string>> {
    const job = jobOf(frame, expected);
    if (!this.comparisons.has(job)) {
      const reference = expected && { ...expected, limits: this.limits };
      const thread = suitsThread(input) ? this.idlestThread(backlog) : undefined;
      const drawing = thread?.drawAndCompare(input, reference) ?? drawAndCompare(input, reference);
      const comparison = drawing.then((drawn) => {
        this.pixelsByFrame.set(frame, drawn.pixels);
        return this.stored(drawn.comparison);
      });
      this.comparisons.set(job, comparison);
    }
    return this.comparisons.get(job)!;
  }

  /** Another thread is started once each has more jobs than `backlog`. */
  private idlestThread(backlog: number): Thread | undefined {
    if (!this.threads || this.drawnCount < PICTURES_WITHOUT_THREADS) return undefined;
    if (
      this.started.length < this.threads.most &&
      this.started.every((thread) => thread.jobCount > backlog)
    ) {
      this.started.push(new Thread(this.threads.entry));
    }
    return this.started.toSorted((a, b) => a.jobCount - b.jobCount)[0];
  }

  private stored(comparison: Comparison): Comparison<string> {
    if (!('after' in comparison)) return comparison;
    const after = this.pictures.put(comparison.after);
    if (comparison.kind !== 'different') return { ...comparison, after };
    return {
      ...comparison,
      after,
      difference: comparison.difference && this.pictures.put(comparison.difference),
    };
  }
}
