import type { DiskChange } from '@boresight/workspace/server-protocol';
import { batch, signal } from '@preact/signals';
import { proxy, type Remote } from 'comlink';
import { messageOf } from '../ui/toasts.tsx';
import type { WorkerApi } from '../worker/main.ts';
import type { Contents, Load, Source } from '../worker/protocol.ts';

/** The changes to one opened source that its worker does not have yet. */
interface Unsent {
  onDisk: DiskChange;
  edits: Map<string, string | undefined>;
}

const nothingUnsent = (): Unsent => ({ onDisk: { paths: [] }, edits: new Map() });

/** The page's end of a worker's `LiveSession`. It sends saves and edits, one call at a time. */
export class SessionClient {
  /** A new object whenever the worker holds a new project, so that whatever reads it asks again. */
  readonly contents = signal<Contents | undefined>(undefined);
  readonly breakage = signal<Load['breakage']>(undefined);
  /** What the worker is busy with while it opens a project. */
  readonly progress = signal<string | undefined>('Starting');
  /** Rises with every load, whether it is drawn or not. */
  readonly loadCount = signal(0);
  /** Each `open` has its own, so it also tells whether a call belongs to what is open now. */
  private unsent = nothingUnsent();
  private loading: Promise<void> = Promise.resolve();

  constructor(
    private readonly worker: Remote<WorkerApi>,
    private readonly beforeUpdate?: () => void,
  ) {}

  open(source: Source): Promise<void> {
    this.unsent = nothingUnsent();
    batch(() => {
      this.contents.value = undefined;
      this.breakage.value = undefined;
      this.progress.value = 'Looking for addons';
    });
    const showStep = (step: string): void => {
      if (this.progress.peek() !== undefined) this.progress.value = step;
    };
    return this.load(() => this.worker.open(source, proxy(showStep)));
  }

  filesChanged({ paths, saved }: DiskChange): void {
    this.unsent.onDisk = { paths: [...this.unsent.onDisk.paths, ...paths], saved };
    void this.load(() => this.sendChanges());
  }

  /** Draws unsaved text in place of a file, or the file again. */
  fileEdited(file: string, text: string | undefined): void {
    this.unsent.edits.set(file, text);
    void this.load(() => this.sendChanges());
  }

  drawDespiteBreakage(): Promise<void> {
    return this.load(() => this.worker.acceptBreakage());
  }

  /** Resolves once the worker has every change made so far. */
  loaded(): Promise<void> {
    return this.loading;
  }

  /** Changes that come while the worker is loading all go with the next call. */
  private async sendChanges(): Promise<Load | undefined> {
    const { onDisk, edits } = this.unsent;
    if (onDisk.paths.length === 0 && edits.size === 0) return undefined;
    Object.assign(this.unsent, nothingUnsent());
    this.beforeUpdate?.();
    return this.worker.update({ ...onDisk, edits });
  }

  private load(ask: () => Promise<Load | undefined>): Promise<void> {
    const { unsent } = this;
    const isStillOpen = (): boolean => this.unsent === unsent;
    this.loading = this.loading.then(async () => {
      const result = isStillOpen() && (await ask().catch(asBreakage));
      if (result && isStillOpen()) this.show(result);
    });
    return this.loading;
  }

  private show({ contents, breakage }: Load): void {
    batch(() => {
      if (contents) this.contents.value = contents;
      this.breakage.value = breakage;
      this.progress.value = undefined;
      this.loadCount.value++;
    });
  }
}

function asBreakage(error: unknown): Load {
  console.error(error);
  const help = 'This is a fault in Boresight, not in your files. Please report it.';
  const problem = { code: 'internal-error', severity: 'error', message: messageOf(error), help } as const;
  return { breakage: { problem, canBeDrawn: false } };
}
