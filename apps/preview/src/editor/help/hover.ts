import { findSource, parseSourceName } from '@boresight/parser/spec';
import type { Extension, Text } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { helpCard, type Topic } from './card.ts';
import { sourcesFor } from './completion.ts';
import { contextAt, findType, propertyOf } from './context.ts';

const ASSIGNS = /^\s*(\[\s*\])?\s*\+?=(?!=)/;
const OPEN_CALL = /\w\([^)]*$/;

export const hoverHelp: Extension = hoverTooltip(({ state }, offset) => {
  const word = state.wordAt(offset);
  const topic = word && topicOf(state.doc, word.from, word.to);
  return topic
    ? { pos: word.from, end: word.to, above: true, create: () => ({ dom: helpCard(topic) }) }
    : null;
});

/** What the spec table says of the word in this range. */
export function topicOf(doc: Text, from: number, to: number): Topic | undefined {
  const word = doc.sliceString(from, to);
  const { classes, statement, property } = contextAt(doc, to);
  if (!statement.endsWith(word)) return undefined; // It is in a comment.
  if (ASSIGNS.test(doc.sliceString(to, doc.lineAt(to).to))) return propertyOf(classes, word);
  if (property?.name === 'type') return findType(word);

  const name = parseSourceName(word)?.name;
  if (name === undefined) return undefined;
  // Most mods hand their sources to macros.
  if (!property) return OPEN_CALL.test(statement) ? findSource(name) : undefined;
  return sourcesFor(property).find((source) => source.name.toLowerCase() === name);
}
