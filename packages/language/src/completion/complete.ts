import type { Macro } from '@boresight/config';
import type { Cursor } from '../cursor/cursor.ts';
import type { Spot } from '../cursor/spot.ts';
import { wordAround } from '../cursor/words.ts';
import { bodyOf, helpOnMacro, shortened, signatureOf } from '../help/help.ts';
import type { Completion, Completions } from './completion.ts';
import { parentsFor, restatable, statementsFor } from './statements.ts';
import { completeValue } from './values.ts';

const NOTHING: Completions = { typedLength: 0, items: [] };
const LONGEST_DETAIL = 40;

export function complete(cursor: Cursor): Completions {
  const { text, offset, wordStart, lineBefore } = cursor;
  const spots = cursor.spots();
  const spot = spots.find(({ kind }) => kind === 'text' || kind === 'macro');
  const isDirective = lineBefore.trimStart().startsWith('#');
  const isInComment = !isDirective && (isDropped(spots) || (spot && isAfterLineComment(cursor)));
  if (isInComment || /^\d/.test(cursor.word) || spots.length === 0) return NOTHING;

  const own = spot ? itemsAt(spot, cursor) : { items: [] };
  const start = own.characters ? wordAround(text, offset, own.characters).start : wordStart;
  const isQuoted = spot?.part.is === 'value' && spot.text[spot.part.scalar?.start ?? -1] === '"';
  // No macro expands between double quotes.
  const macros = isQuoted || own.characters ? [] : [...cursor.macros.values()].map(completionOf);
  return { typedLength: offset - start, items: firstOfEachLabel([...own.items, ...macros]) };
}

const isDropped = (spots: readonly Spot[]): boolean => spots.every(({ kind }) => kind === 'dropped');

/** The end of such a comment is also the start of the text after it. */
const isAfterLineComment = (cursor: Cursor): boolean =>
  cursor.lineBefore.includes('//') && isDropped(cursor.spotsAt(cursor.wordStart - 1));

function itemsAt(spot: Spot, cursor: Cursor): { items: Completion[]; characters?: RegExp } {
  const { part, holder } = spot;
  switch (part.is) {
    case 'statement':
      return { items: statementsFor(holder) };
    case 'property-name':
      return { items: statementsFor(holder, part.property) };
    case 'class-name':
      return { items: restatable(holder) };
    case 'parent-name':
      return { items: parentsFor(spot) };
    case 'value':
      return completeValue(spot, cursor);
    case 'unreadable':
      return { items: [] };
  }
}

function completionOf(macro: Macro): Completion {
  const { name, parameters } = macro;
  const item = { label: name, kind: 'macro', help: helpOnMacro(macro) } as const;
  if (!parameters) return { ...item, detail: shortened(bodyOf(macro), LONGEST_DETAIL) };
  const stops = parameters.map((parameter, at) => `\${${at + 1}:${parameter}}`);
  // The game keeps a blank after a comma as part of the argument.
  return { ...item, detail: signatureOf(macro).slice(name.length), snippet: `${name}(${stops.join(',')})` };
}

function firstOfEachLabel(items: readonly Completion[]): Completion[] {
  const seen = new Set<string>();
  return items.filter(({ label }) => !seen.has(label) && seen.add(label));
}
