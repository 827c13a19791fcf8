import { isAtOrUnder } from '@boresight/display';
import type { Action, Plan, Way } from '@boresight/language/edits';
import { signal } from '@preact/signals';
import type { Step } from '../editor/step.ts';
import { notify, notifyOfError } from '../ui/toasts.tsx';
import type { DrawingHost } from './host.ts';
import { type Effects, isBonePath } from './protocol.ts';

export interface EditOptions {
  readonly display: string;
  /** Resolves when the edit before it has reached the worker. */
  readonly after: Promise<unknown>;
  /** The way to take where there is a choice. Without it, only `here` is taken unasked. */
  readonly preferred: Way['kind'] | undefined;
  onSelect(paths: readonly string[]): void;
}

const STALE = 'The picture is behind the text. Mend the error in the code, or try again.';

function pathsIn(action: Action): readonly string[] {
  if (action.kind === 'move') return action.moves.map(({ path }) => path);
  return 'paths' in action ? action.paths : 'path' in action ? [action.path] : [];
}

let lastId = 0;

/** One action, or one drag, from the first plan to the choice of a way. It is one step to undo. */
export class Edit {
  readonly ways = signal<readonly Way[]>([]);
  /** Absent while the text is as it was. */
  readonly taken = signal<Way['kind'] | undefined>(undefined);
  /** What each way changes, besides what it was asked to. */
  readonly sideEffects = signal<Partial<Record<Way['kind'], Effects>>>({});
  /** The way that the pointer is over, whose side effects are marked in place of those of the taken one. */
  readonly considered = signal<Way['kind'] | undefined>(undefined);
  /** Resolves when all that was asked so far has reached the worker. */
  settled: Promise<unknown>;

  private readonly id = ++lastId;
  private waiting: Action | undefined;
  private action: Action | undefined;
  private originals: ReadonlyMap<string, string> = new Map();
  private selection: Plan['selection'];
  private step: Step | undefined;
  private lastRefusal: string | undefined;

  constructor(
    private readonly host: DrawingHost,
    private readonly options: EditOptions,
  ) {
    this.settled = options.after;
  }

  /** Takes the place of the action before it. Those that are overtaken while the worker is busy are skipped. */
  update(action: Action): void {
    const isQueued = this.waiting !== undefined;
    this.waiting = action;
    if (!isQueued) this.inTurn(() => this.planWaiting());
  }

  take(kind: Way['kind']): void {
    this.inTurn(() => this.apply(this.ways.peek().find((way) => way.kind === kind)));
  }

  cancel(): void {
    this.inTurn(async () => {
      if (this.step?.documents.length && this.step.isDone()) (await this.host.openDocuments()).undo();
      this.ways.value = [];
      await this.host.loaded();
    });
  }

  async findSideEffects(): Promise<void> {
    await this.settled;
    const { action, host, id } = this;
    const asked = action ? pathsIn(action) : [];
    if (asked.length === 0) return;
    const isAsked = (path: string): boolean =>
      isBonePath(path) || asked.some((one) => isAtOrUnder(path, one) || isAtOrUnder(one, path));
    for (const { kind, edits } of this.ways.peek()) {
      // A bone or a font is there to change others, so that is no news.
      const isMeantForOthers = isBonePath(asked[0]!) || (action?.kind === 'set' && action.name === 'font');
      if (kind === 'here' && (isMeantForOthers || this.taken.peek() !== kind)) continue;
      const patch = kind === this.taken.peek() ? undefined : { edits, originals: this.originals };
      const effects = await host.worker.effectsOf(id, patch);
      const others = effects?.filter(
        ({ display, path }) => display !== this.options.display || !isAsked(path),
      );
      if (others && this.action === action)
        this.sideEffects.value = { ...this.sideEffects.peek(), [kind]: others };
    }
  }

  private inTurn(work: () => Promise<unknown>): void {
    this.settled = this.settled.then(work).catch(notifyOfError);
  }

  private async planWaiting(): Promise<void> {
    await this.host.loaded();
    const [action, moment] = [this.waiting!, this.host.moment.peek()];
    this.waiting = undefined;
    const reply =
      moment && (await this.host.worker.plan({ id: this.id, display: this.options.display, moment, action }));
    if (!reply) return;
    if (reply.refusal !== undefined) return this.refuse(reply.refusal);
    this.action = action;
    this.originals = reply.originals;
    await this.follow(reply.plan);
  }

  private async follow({ ways, selection }: Plan): Promise<void> {
    const wanted = this.taken.peek() ?? this.options.preferred;
    const way = ways.find(({ kind }) => kind === wanted) ?? ways.find(({ kind }) => kind === 'here');
    this.ways.value = ways;
    this.sideEffects.value = {};
    this.selection = selection;
    await this.apply(way);
  }

  private async apply(way: Way | undefined): Promise<void> {
    this.step ??= (await this.host.openDocuments()).beginStep();
    const isApplied = await this.step.apply({ edits: way?.edits ?? [], originals: this.originals });
    if (isApplied) this.taken.value = way?.kind;
    else {
      this.ways.value = [];
      this.refuse(STALE);
    }
    await this.host.loaded();
    if (isApplied && way && this.selection) this.options.onSelect(this.selection);
  }

  private refuse(reason: string): void {
    if (reason !== this.lastRefusal) notify(reason);
    this.lastRefusal = reason;
  }
}
