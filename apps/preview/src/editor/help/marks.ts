import type { Diagnostic } from '@boresight/base';
import type { Mark } from '@boresight/language';
import { forEachDiagnostic, setDiagnostics, type Diagnostic as Underline } from '@codemirror/lint';
import type { EditorState, TransactionSpec } from '@codemirror/state';
import { notifyOfError } from '../../ui/toasts.tsx';
import type { OfferedFix } from '../../worker/language.ts';
import { element } from './card.ts';
import { type HelpContext, helpContext, rangeOf } from './context.ts';

const SEVERITIES = { error: 'error', warning: 'warning', note: 'info' } as const;

/** Each underline's mark, and the text that it was found in. */
const origins = new WeakMap<Underline, { readonly mark: Mark; readonly doc: EditorState['doc'] }>();

/** Underlines the faults that lie in this state's file. */
export async function underlining(
  state: EditorState,
  diagnostics: readonly Diagnostic[],
): Promise<TransactionSpec> {
  const context = state.field(helpContext)!;
  const marks = await context.language.api.marks(context.file, diagnostics);
  const underlines = marks.map((mark) => {
    const { code, severity, message, help } = mark.diagnostic;
    const underline: Underline = {
      ...rangeOf(state.doc, mark.place),
      severity: SEVERITIES[severity],
      message: help ? `${message}\n${help}` : message,
      source: code,
      renderMessage: (view) => element('span', underline.message, fixButtons(view.state, underline, context)),
    };
    origins.set(underline, { mark, doc: state.doc });
    return underline;
  });
  return setDiagnostics(state, underlines);
}

/** None once the text has changed, until it has been checked again. */
async function fixesOf(state: EditorState, underline: Underline): Promise<OfferedFix[]> {
  const { mark, doc } = origins.get(underline)!;
  return doc.eq(state.doc) ? state.field(helpContext)!.language.api.fixes(mark) : [];
}

export async function fixesAt(state: EditorState, offset: number): Promise<OfferedFix[]> {
  const found: Promise<OfferedFix[]>[] = [];
  forEachDiagnostic(state, (underline, from, to) => {
    if (from <= offset && offset <= to) found.push(fixesOf(state, underline));
  });
  return (await Promise.all(found)).flat();
}

/** Fixes are worked out only for the fault that is looked at. */
function fixButtons(state: EditorState, underline: Underline, context: HelpContext): HTMLElement {
  const row = Object.assign(element('span'), { className: 'editor-fixes' });
  const buttonFor = (fix: OfferedFix): HTMLElement =>
    Object.assign(element('button', fix.title), { className: 'button', onclick: () => context.edit(fix) });
  fixesOf(state, underline).then((fixes) => row.append(...fixes.map(buttonFor)), notifyOfError);
  return row;
}
