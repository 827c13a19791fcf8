import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Document } from '../document.ts';
import { offsetAt } from '../text-changes.ts';

const markLine = StateEffect.define<number>();
const LINE_MARK = Decoration.line({ class: 'cm-jumpedLine' });
/** Leaves a line of context above, and the rest of the panel to the class's body. */
const MARGIN_PIXELS = 36;

/** Marks the line that was jumped to, as the cursor does not show while the picture has the focus. */
export const jumpMark: Extension = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, transaction) {
    const jump = transaction.effects.find((effect) => effect.is(markLine));
    if (jump) return Decoration.set(LINE_MARK.range(jump.value));
    return transaction.selection ? Decoration.none : marks.map(transaction.changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function jumpTo(document: Document, place: { readonly line: number; readonly column: number }): void {
  const { doc } = document.state.peek();
  const anchor = offsetAt(doc, place);
  document.dispatch({
    selection: { anchor },
    effects: [markLine.of(doc.lineAt(anchor).from), scrollToPlace(anchor)],
  });
}

export const scrollToPlace = (offset: number): StateEffect<unknown> =>
  EditorView.scrollIntoView(offset, { y: 'start', yMargin: MARGIN_PIXELS });
