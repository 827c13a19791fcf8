import { history, isolateHistory } from '@codemirror/commands';
import { Annotation, ChangeSet, type Extension, type Text, Transaction } from '@codemirror/state';
import type { Document } from '../document.ts';
import { offsetAt } from '../text-changes.ts';
import { type Literal, movedText } from './literal.ts';

const continuesNudge = Annotation.define<boolean>();

/** Makes a whole drag one step to undo, however far apart its numbers lie. */
export const historyWithNudges: Extension = history({
  joinToEvent: (transaction, isAdjacent) => transaction.annotation(continuesNudge) ?? isAdjacent,
});

/** One drag, or one run of key presses. Each move starts again from the first numbers, so rounding never adds up. */
export class Nudge {
  private constructor(private readonly edits: readonly FileEdit[]) {}

  /** Undefined when the numbers are no longer where they were found. */
  static async begin(
    numbers: readonly Literal[],
    open: (file: string) => Promise<Document>,
  ): Promise<Nudge | undefined> {
    const documents = await Promise.all([...new Set(numbers.map(({ file }) => file))].map(open));
    const edits = documents.map(
      (document) =>
        new FileEdit(
          document,
          numbers.filter(({ file }) => file === document.file),
        ),
    );
    return edits.every((edit) => edit.findsItsNumbers()) ? new Nudge(edits) : undefined;
  }

  get documents(): Document[] {
    return this.edits.map((edit) => edit.document);
  }

  /** False when something else has changed the text since the last move. */
  moveTo(dx: number, dy: number): boolean {
    if (!this.edits.every((edit) => edit.isLatest())) return false;
    for (const edit of this.edits) edit.moveTo(dx, dy);
    return true;
  }
}

class FileEdit {
  private readonly original: Text;
  /** The history joins only what happens at about one time. */
  private readonly startMs = Date.now();
  private latest: Text;
  /** From the original text to the latest. */
  private changes: ChangeSet;

  constructor(
    readonly document: Document,
    private readonly numbers: readonly Literal[],
  ) {
    this.original = document.state.peek().doc;
    this.latest = this.original;
    this.changes = ChangeSet.empty(this.original.length);
  }

  /** `0.5` must not be taken for the start of `0.51`, nor for the end of `-0.5`. */
  findsItsNumbers(): boolean {
    return this.numbers.every((literal) => {
      const from = offsetAt(this.original, literal);
      const to = from + literal.text.length;
      const before = literal.isTerm ? '' : this.original.sliceString(Math.max(0, from - 1), from);
      const isWhole = !/[\w.-]/.test(before) && !/[\w.]/.test(this.original.sliceString(to, to + 1));
      return isWhole && this.original.sliceString(from, to) === literal.text;
    });
  }

  isLatest(): boolean {
    return this.document.state.peek().doc === this.latest;
  }

  moveTo(dx: number, dy: number): void {
    const rewrites = this.numbers.flatMap((literal) => {
      const from = offsetAt(this.original, literal);
      const insert = movedText(literal, dx, dy);
      return insert === literal.text ? [] : [{ from, to: from + literal.text.length, insert }];
    });
    const changes = ChangeSet.of(rewrites, this.original.length);
    const isFirst = this.latest === this.original;
    this.document.dispatch({
      changes: this.changes.invert(this.original).compose(changes),
      annotations: [
        Transaction.time.of(this.startMs),
        isFirst ? isolateHistory.of('before') : continuesNudge.of(true),
      ],
    });
    this.changes = changes;
    this.latest = this.document.state.peek().doc;
  }
}
