import type { ArrayValue, ConfigClass, Occurrence, Property, Value } from '@boresight/config';
import { wordAround } from './words.ts';

/** What stands at a spot, or would if it were typed there. */
export type Part =
  | { readonly is: 'statement' }
  | { readonly is: 'class-name' | 'parent-name'; readonly named: ConfigClass | undefined }
  | { readonly is: 'property-name'; readonly property: Property }
  | {
      readonly is: 'value';
      readonly property: Property;
      /** The number or text at the spot. Absent between the items of an array. */
      readonly scalar: Exclude<Value, ArrayValue> | undefined;
    }
  | { readonly is: 'unreadable' };

/** An occurrence of a word in the merged config. */
export interface Spot extends Occurrence {
  /** The class in whose body it stands. */
  readonly holder: ConfigClass;
  readonly part: Part;
  /** The word after macros. */
  readonly word: string;
}

/** The grammar drops a heading that lacks a name, so those two are told from the expanded line. */
const BEFORE_NAME = /\b(?:class|delete)\s+$/;
const BEFORE_PARENT = /\bclass\s+(\w+)\s*:\s*$/;
const BEFORE_STATEMENT = /(?:^|[;{}])\s*$/;

/** Absent in a class that a later config deletes. */
export function spotOf(root: ConfigClass, occurrence: Occurrence): Spot | undefined {
  const { classes, text, start } = occurrence;
  const holder = classes
    .slice(1)
    .reduce<ConfigClass | undefined>((outer, { name }) => outer?.child(name), root);
  const word = wordAround(text, start);
  return (
    holder && {
      ...occurrence,
      holder,
      part: partAt(occurrence, holder, word.start),
      word: text.slice(word.start, word.end),
    }
  );
}

function partAt({ statement, text }: Occurrence, holder: ConfigClass, at: number): Part {
  if (statement?.kind === 'property') {
    if (at <= statement.end) return { is: 'property-name', property: statement };
    if (isInValue(statement, text, at))
      return { is: 'value', property: statement, scalar: scalarAt(statement.value, at) };
  }
  const line = text.slice(at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1, at);
  const heir = BEFORE_PARENT.exec(line)?.[1];
  if (heir) return { is: 'parent-name', named: holder.child(heir) };
  if (BEFORE_NAME.test(line))
    return { is: 'class-name', named: statement?.start === at ? holder.child(statement.name) : undefined };
  return { is: BEFORE_STATEMENT.test(line) ? 'statement' : 'unreadable' };
}

/** Blanks after a value count as part of it, since that is where the rest is typed. */
function isInValue({ value, end }: Property, text: string, at: number): boolean {
  if (at <= value.end) return text.slice(end, at).includes('=');
  const rest = text.slice(value.end, at);
  return (
    /^[ \t]*$/.test(rest) || (value.kind === 'array' && text[value.end - 1] !== '}' && /^[\s,]*$/.test(rest))
  );
}

function scalarAt(value: Value, at: number): Exclude<Value, ArrayValue> | undefined {
  if (value.kind !== 'array') return value;
  const item = value.items.find(({ start, end }) => start <= at && at <= end);
  return item && scalarAt(item, at);
}

export const scalarsIn = (value: Value): Exclude<Value, ArrayValue>[] =>
  value.kind === 'array' ? value.items.flatMap(scalarsIn) : [value];
