import type { Place } from '@boresight/base';
import { type EditorState, StateEffect, StateField, type Text } from '@codemirror/state';
import type { Remote } from 'comlink';
import type { At, LanguageApi } from '../../worker/language.ts';
import type { Patch } from '../step.ts';
import { offsetAt } from '../text-changes.ts';

/** The language service of the worker that draws these files. */
export interface Language {
  readonly api: Remote<LanguageApi>;
  /** Resolves once that worker has every edit made so far. */
  loaded(): Promise<void>;
}

/** What the help in one view asks, and acts on. */
export interface HelpContext {
  readonly file: string;
  readonly language: Language;
  show(place: Place): void;
  edit(patch: Patch): Promise<void>;
}

export const setHelpContext = StateEffect.define<HelpContext>();

export const helpContext = StateField.define<HelpContext | undefined>({
  create: () => undefined,
  update: (context, { effects }) => effects.find((effect) => effect.is(setHelpContext))?.value ?? context,
});

/** Puts a question about an offset of the editor's text, once the worker has that text. */
export async function askAt<Answer>(
  state: EditorState,
  offset: number,
  ask: (api: Language['api'], at: At) => Promise<Answer | undefined>,
): Promise<Answer | undefined> {
  const context = state.field(helpContext);
  if (!context) return undefined;
  await context.language.loaded();
  const { number, from } = state.doc.lineAt(offset);
  return ask(context.language.api, { file: context.file, line: number, column: offset - from + 1 });
}

/** Of a place on one line, or else its first line. */
export function rangeOf(doc: Text, place: Place): { from: number; to: number } {
  const from = offsetAt(doc, place);
  return { from, to: Math.min(from + place.length, doc.lineAt(from).to) };
}
