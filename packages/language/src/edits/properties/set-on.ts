import { locate, type Span, type TextEdit } from '@boresight/base';
import type { ConfigClass, Value } from '@boresight/config';
import { CannotEdit } from '../cannot-edit.ts';
import type { Draft, SharedEdits } from '../draft.ts';
import { codeOf, isText, spanAround, type Tokens } from '../macros/expansion.ts';
import { addProperties } from '../text/add-properties.ts';
import { holderOf, ownProperty } from '../text/heirs.ts';
import { type NewValue, printProperty, printValue } from '../text/print.ts';
import { replace, type SourceText, stretchAt, textOf } from '../text/source-file.ts';
import { removeStatement } from '../text/statements.ts';

/** A value, or one item of it, and what it is to say. */
interface Replacement {
  readonly span: Span;
  readonly text: string;
}

/** The preprocessor splits arguments at these, even within quotes. */
const BREAKS_AN_ARGUMENT = /[,()]/;

/** Gives one class a property, changes it, or takes it away. */
export function setOn(
  owner: ConfigClass,
  name: string,
  value: NewValue | undefined,
  tokens: Tokens,
  sourceText: SourceText,
): Draft {
  const own = ownProperty(owner, name);
  if (value === undefined) return { edits: own ? [removeStatement(own, owner, sourceText)] : [] };
  if (own?.appends)
    throw new CannotEdit(`${owner.name} adds to ${name} with +=, so change that in the code.`);
  if (own) return replaced(own.value, value, tokens, sourceText);

  const added = addProperties(owner, [printProperty(name, value)], sourceText);
  const holder = holderOf(owner, name);
  const inherited = holder && ownProperty(holder, name);
  if (!inherited || inherited.appends || !isText(inherited)) return added;
  const { edits, rewrites } = replaced(inherited.value, value, tokens, sourceText);
  return rewrites?.length ? added : { ...added, atSource: { edits, names: [holder.name] } };
}

/** Items that stay the same keep their text, where the others can be changed one by one. */
function replaced(old: Value, value: NewValue, tokens: Tokens, sourceText: SourceText): Draft {
  const whole = replacementOf(old, value);
  const isItemwise = old.kind === 'array' && Array.isArray(value) && old.items.length === value.length;
  const items = isItemwise ? old.items.flatMap((item, at) => replacementOf(item, value[at])) : whole;
  const choices = [items, whole];

  const inPlace = choices.map((some) => some.map((one) => editHere(one, tokens, sourceText))).find(isWhole);
  const atSource = choices.map((some) => some.map((one) => editInDefinition(one, sourceText))).find(isWhole);
  return {
    edits: inPlace ?? [],
    rewrites: inPlace ? [] : items,
    atSource: atSource?.length
      ? { edits: atSource.flatMap(({ edits }) => edits), names: atSource.flatMap(({ names }) => names) }
      : undefined,
  };
}

const isWhole = <Item>(items: (Item | undefined)[]): items is Item[] => items.every(Boolean);

/** A word that was written without quotes stays so. */
function replacementOf(old: Value, value: NewValue): Replacement[] {
  const text = printValue(value);
  if (old.kind !== 'array' && printValue(old.value) === text) return [];
  const staysBare = old.kind === 'string' && /^"[a-z]\w*"$/i.test(text) && /^[a-z]\w*$/i.test(codeOf(old));
  return [{ span: old, text: staysBare ? text.slice(1, -1) : text }];
}

function editHere({ span, text }: Replacement, tokens: Tokens, sourceText: SourceText): TextEdit | undefined {
  const around = spanAround(span);
  const isArgument = codeOf(around).trim() !== codeOf(span);
  if (isArgument && BREAKS_AN_ARGUMENT.test(text)) return undefined;
  const place = tokens.ownPlaceOf(span);
  if (place) return replace(stretchAt(place, sourceText), text);

  // A macro may have put the quotes round its argument.
  const isQuoted = /^".+"$/.test(codeOf(span)) && /^"\w[\w .+-]*"$/.test(text);
  const inner = isQuoted
    ? tokens.ownPlaceOf({ ...span, start: span.start + 1, end: span.end - 1 })
    : undefined;
  return inner && replace(stretchAt(inner, sourceText), text.slice(1, -1));
}

function editInDefinition({ span, text }: Replacement, sourceText: SourceText): SharedEdits | undefined {
  const step = locate(span).macros.at(-1);
  const stretch = step && sourceText(step.file) !== undefined ? stretchAt(step, sourceText) : undefined;
  if (!stretch || textOf(stretch) !== codeOf(span)) return undefined;
  const isInCall = /\([^)]*$/.test(
    stretch.text.slice(stretch.text.lastIndexOf('\n', stretch.start) + 1, stretch.start),
  );
  return isInCall && BREAKS_AN_ARGUMENT.test(text)
    ? undefined
    : { edits: [replace(stretch, text)], names: [step!.name] };
}
