import { editsByFile, type TextEdit } from '@boresight/base';
import { history, isolateHistory } from '@codemirror/commands';
import {
  Annotation,
  ChangeSet,
  type Extension,
  type StateCommand,
  type Text,
  Transaction,
} from '@codemirror/state';
import { batch } from '@preact/signals';
import type { Document } from './document.ts';
import { toDoc } from './text-changes.ts';

/** Edits, with the whole text of each file as it was when they were worked out. */
export interface Patch {
  readonly edits: readonly TextEdit[];
  readonly originals: ReadonlyMap<string, string>;
}

const continuesStep = Annotation.define<boolean>();

/** Makes a whole drag one step to undo, however far apart its edits lie. */
export const historyWithSteps: Extension = history({
  joinToEvent: (transaction, isAdjacent) => transaction.annotation(continuesStep) ?? isAdjacent,
});

/** One step of undo, over any number of files. Each patch takes the place of the last, as a drag goes on. */
export class Step {
  private readonly files = new Map<string, FileStep>();

  constructor(
    private readonly open: (file: string) => Promise<Document>,
    private readonly onFirstChange: () => void,
  ) {}

  get documents(): Document[] {
    return this.changed().map(({ document }) => document);
  }

  /** False, with nothing changed, when the text is no longer what the patch was made for. */
  async apply({ edits, originals }: Patch): Promise<boolean> {
    const byFile = editsByFile(edits);
    for (const file of byFile.keys()) {
      if (this.files.has(file)) continue;
      const document = await this.open(file);
      if (document.text.peek() !== originals.get(file)) return false;
      this.files.set(file, new FileStep(document));
    }
    if (![...this.files.values()].every((one) => one.isDone())) return false;

    const wasEmpty = this.changed().length === 0;
    batch(() => {
      for (const [file, one] of this.files) one.replaceEdits(byFile.get(file) ?? []);
    });
    if (wasEmpty && this.changed().length > 0) this.onFirstChange();
    return true;
  }

  /** Whether its files are as it left them. */
  isDone(): boolean {
    return this.changed().every((one) => one.isDone());
  }

  documentsChangedSince(): Document[] {
    return this.changed().flatMap((one) => (one.isDone() ? [] : one.document));
  }

  /** Whether its files are as it found them. */
  isUndone(): boolean {
    return this.changed().every((one) => one.isUndone());
  }

  private changed(): FileStep[] {
    return [...this.files.values()].filter(({ hasChanged }) => hasChanged);
  }
}

export function runOn(documents: readonly Document[], command: StateCommand): void {
  batch(() => {
    for (const document of documents)
      command({ state: document.state.peek(), dispatch: (transaction) => document.apply([transaction]) });
  });
}

class FileStep {
  hasChanged = false;
  /** With the file's own line ends, as edits count them. */
  private readonly originalText: string;
  private readonly original: Text;
  /** The history joins only what happens at about one time. */
  private readonly startMs = Date.now();
  private latest: Text;
  /** From the original text to the latest. */
  private changes: ChangeSet;

  constructor(readonly document: Document) {
    this.originalText = document.text.peek();
    this.original = document.state.peek().doc;
    this.latest = this.original;
    this.changes = ChangeSet.empty(this.original.length);
  }

  isDone(): boolean {
    return this.document.state.peek().doc.eq(this.latest);
  }

  isUndone(): boolean {
    return this.document.state.peek().doc.eq(this.original);
  }

  replaceEdits(edits: readonly TextEdit[]): void {
    const changes = changesOf(edits, this.originalText, this.original.length);
    if (changes.apply(this.original).eq(this.latest)) return;
    this.document.dispatch({
      changes: this.changes.invert(this.original).compose(changes),
      annotations: [
        Transaction.time.of(this.startMs),
        this.hasChanged ? continuesStep.of(true) : isolateHistory.of('before'),
      ],
    });
    this.hasChanged = true;
    this.changes = changes;
    this.latest = this.document.state.peek().doc;
  }
}

/** An edit counts `\r\n` as two characters, and the editor as one. */
function changesOf(edits: readonly TextEdit[], text: string, docLength: number): ChangeSet {
  let [nextReturn, returnCount] = [text.indexOf('\r\n'), 0];
  function inDoc(offset: number): number {
    for (; nextReturn >= 0 && nextReturn < offset; returnCount++)
      nextReturn = text.indexOf('\r\n', nextReturn + 2);
    return offset - returnCount;
  }

  const changes = edits
    .toSorted((a, b) => a.offset - b.offset || a.length - b.length)
    .map((edit) => ({
      from: inDoc(edit.offset),
      to: inDoc(edit.offset + edit.length),
      insert: toDoc(edit.text),
    }));
  return ChangeSet.of(changes, docLength);
}
