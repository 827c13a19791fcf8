import { parseColor } from '@boresight/graphics';
import type { Swatch } from '@boresight/language';
import {
  type EditorState,
  type Extension,
  StateEffect,
  StateField,
  type TransactionSpec,
} from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import { notifyOfError } from '../../ui/toasts.tsx';
import { askAt, helpContext, rangeOf } from './context.ts';

const setSwatches = StateEffect.define<DecorationSet>();

export const swatches: Extension = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (shown, { effects, changes }) =>
    effects.find((effect) => effect.is(setSwatches))?.value ?? shown.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** Puts a colour picker before each constant colour that is written on one line. */
export async function showingSwatches(state: EditorState): Promise<TransactionSpec> {
  const { language, file } = state.field(helpContext)!;
  const widgets = (await language.api.swatches(file)).flatMap((swatch) => {
    const { from, to } = rangeOf(state.doc, swatch.place);
    const widget = new Picker(swatch.color, state.sliceDoc(from, to));
    return to - from === swatch.place.length ? Decoration.widget({ widget }).range(from) : [];
  });
  return { effects: setSwatches.of(Decoration.set(widgets, true)) };
}

class Picker extends WidgetType {
  constructor(
    private readonly color: Swatch['color'],
    private readonly written: string,
  ) {
    super();
  }

  override eq(other: Picker): boolean {
    return this.written === other.written && this.color.join() === other.color.join();
  }

  toDOM(view: EditorView): HTMLElement {
    const bytes = this.color.slice(0, 3).map((part) => Math.round(255 * part));
    const value = `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
    const input = document.createElement('input');
    Object.assign(input, {
      type: 'color',
      value,
      className: 'editor-swatch',
      ariaLabel: 'Colour',
      tabIndex: -1,
    });
    input.onchange = () => this.write(view, view.posAtDOM(input), input.value).catch(notifyOfError);
    return input;
  }

  private async write(view: EditorView, from: number, picked: string): Promise<void> {
    const [red, green, blue] = parseColor(picked)!;
    const insert = await askAt(view.state, from, (api, at) =>
      api.recolor(at, [red, green, blue, this.color[3]]),
    );
    const to = from + this.written.length;
    if (insert && view.state.sliceDoc(from, to) === this.written)
      view.dispatch({ changes: { from, to, insert } });
  }
}
