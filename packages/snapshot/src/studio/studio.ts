import type { SizedShot } from '@boresight/project';
import { renderInputOf } from '@boresight/project';
import { frameKey } from '../digest/frame-key.ts';
import { hashOf } from '../hash.ts';
import type { Limits } from '../report/report.ts';
import { type Developed, develop } from './develop.ts';
import { PictureStore } from './picture-store.ts';
import { suitsThread, Thread } from './thread.ts';

export interface Threads {
  /** The built `worker.ts`. */
  readonly entry: URL;
  readonly most: number;
}

/** A thread takes about as long to start as this many pictures take to draw. */
const PICTURES_WITHOUT_THREADS = 12;

/** Draws and compares pictures, each at most once. */
export class Studio {
  readonly pictures = new PictureStore();
  private readonly developed = new Map<string, Promise<Developed<string>>>();
  private readonly started: Thread[] = [];

  constructor(
    readonly limits: Limits,
    private readonly threads?: Threads,
  ) {}

  get drawnCount(): number {
    return this.developed.size;
  }

  /** How many cases to have under way, so that no thread waits for its next. */
  get concurrency(): number {
    return 3 * Math.max(1, this.threads?.most ?? 1);
  }

  develop(sized: SizedShot, png?: Uint8Array): Promise<Developed<string>> {
    const frame = renderInputOf(sized);
    const job = `${frameKey(frame)} ${png ? hashOf(png) : ''}`;
    if (!this.developed.has(job)) {
      const reference = png && { png, limits: this.limits };
      const thread = suitsThread(frame) ? this.idlestThread() : undefined;
      const developed = thread?.develop(frame, reference) ?? develop(frame, reference);
      this.developed.set(
        job,
        developed.then((result) => this.stored(result)),
      );
    }
    return this.developed.get(job)!;
  }

  /** The hash of the shot's PNG, unless it cannot be drawn. */
  async draw(sized: SizedShot): Promise<string | undefined> {
    const developed = await this.develop(sized);
    return developed.kind === 'drawn' ? developed.after : undefined;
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

  private stored(developed: Developed): Developed<string> {
    if (!('after' in developed)) return developed;
    const after = this.pictures.put(developed.after);
    if (developed.kind !== 'different') return { ...developed, after };
    return {
      ...developed,
      after,
      difference: developed.difference && this.pictures.put(developed.difference),
    };
  }
}
