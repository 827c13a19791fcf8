import type { SizedShot } from '@boresight/project';
import { renderInputOf } from '@boresight/project';
import { frameKey } from '../digest/frame-key.ts';
import { hashOf } from '../hash.ts';
import type { Limits } from '../report/report.ts';
import { type Comparison, drawAndCompare } from './draw-and-compare.ts';
import { PictureStore } from './picture-store.ts';
import { suitsThread, Thread } from './thread.ts';

export interface Threads {
  /** The built `worker.ts`. */
  readonly entry: URL;
  readonly most: number;
}

/** A thread takes about as long to start as this many pictures take to draw. */
const PICTURES_WITHOUT_THREADS = 12;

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

  drawAndCompare(sized: SizedShot, png?: Uint8Array, pixels?: string): Promise<Comparison<string>> {
    const input = renderInputOf(sized);
    const frame = frameKey(input);
    const job = `${frame} ${png ? hashOf(png) : ''}`;
    if (!this.comparisons.has(job)) {
      const reference = png && { png, pixels, limits: this.limits };
      const thread = suitsThread(input) ? this.idlestThread() : undefined;
      const drawing = thread?.drawAndCompare(input, reference) ?? drawAndCompare(input, reference);
      this.comparisons.set(
        job,
        drawing.then((drawn) => {
          this.pixelsByFrame.set(frame, drawn.pixels);
          return this.stored(drawn.comparison);
        }),
      );
    }
    return this.comparisons.get(job)!;
  }

  /** The hash of the shot's PNG, unless it cannot be drawn. */
  async draw(sized: SizedShot): Promise<string | undefined> {
    const comparison = await this.drawAndCompare(sized);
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

  private idlestThread(): Thread | undefined {
    if (!this.threads || this.drawnCount < PICTURES_WITHOUT_THREADS) return undefined;
    if (this.started.length < this.threads.most && this.started.every((thread) => thread.jobCount > 0)) {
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
