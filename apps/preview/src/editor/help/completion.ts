import type { Completion as Item } from '@boresight/language';
import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  completeAnyWord,
  snippet,
} from '@codemirror/autocomplete';
import { helpCards } from './card.ts';
import { askAt } from './context.ts';

/** A word, or what starts a string, a string key or a part of a path. */
const BEGUN = /[\w$\\]$|=\s*"$/;

export async function completeFromService(request: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos, explicit } = request;
  if (!explicit && !request.matchBefore(BEGUN)) return null;
  const found = await askAt(state, pos, (api, at) => api.complete(at));
  if (!found?.items.length) return explicit ? completeAnyWord(request) : null;
  return { from: pos - found.typedLength, options: found.items.map(optionFor), validFor: /^\w*$/ };
}

const optionFor = ({ label, kind, detail, help, text, snippet: template }: Item): Completion => ({
  label,
  detail,
  boost: kind === 'macro' ? -1 : 0,
  info: help && (() => helpCards([help])),
  apply: template === undefined ? text : snippet(template),
});
