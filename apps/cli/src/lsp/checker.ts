import { setImmediate, setTimeout } from 'node:timers/promises';
import type { LanguageService, Mark } from '@boresight/language';
import type { OpenFiles } from './open-files.ts';
import type { Sessions } from './sessions.ts';

/** Lets the completion that follows a keystroke go first. */
const KEYSTROKE_PAUSE_MS = 50;
const IDLE_MS = 500;

type Publish = (file: string, service: LanguageService | undefined, marks: readonly Mark[]) => void;

/** Checks the edited file at once, and every open file in full once typing rests. Each change stops what was under way. */
export class Checker {
  private run = new AbortController();
  /** The edited file, until its check begins. */
  private waiting: string | undefined;
  private readonly found = new WeakMap<LanguageService, Map<string, readonly Mark[]>>();

  constructor(
    private readonly sessions: Sessions,
    private readonly files: OpenFiles,
    private readonly publish: Publish,
    private readonly onFault: (error: unknown) => void,
  ) {}

  start(edited?: string): void {
    this.waiting = edited;
    this.run.abort();
    this.run = new AbortController();
    const { signal } = this.run;
    this.check(edited, signal).catch((error: unknown) => signal.aborted || this.onFault(error));
  }

  /** A load blocks the process, and would hold up an answer that is on its way out. */
  postpone(): void {
    if (this.waiting) this.start(this.waiting);
  }

  /** Those that were last published, if they are of this version. */
  async marksOf(service: LanguageService, file: string): Promise<readonly Mark[]> {
    return (
      this.found.get(service)?.get(file) ?? service.marks(file, await service.checkFile(file, async () => {}))
    );
  }

  private async check(edited: string | undefined, signal: AbortSignal): Promise<void> {
    const giveWay = (): Promise<void> => setImmediate(undefined, { signal });
    const report = async (file: string, isQuick: boolean): Promise<void> => {
      await giveWay();
      const service = this.sessions.serviceFor(file);
      const diagnostics = await (isQuick ? service?.checkFile(file, giveWay) : service?.check(giveWay));
      signal.throwIfAborted();
      const marks = service?.marks(file, diagnostics!) ?? [];
      if (service) this.found.set(service, (this.found.get(service) ?? new Map()).set(file, marks));
      this.publish(file, service, marks);
    };

    await setTimeout(KEYSTROKE_PAUSE_MS, undefined, { signal });
    this.waiting = undefined;
    if (edited) await report(edited, true);
    await setTimeout(IDLE_MS, undefined, { signal });
    for (const file of this.files.all) await report(file, false);
  }
}
