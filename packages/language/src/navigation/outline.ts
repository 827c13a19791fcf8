import { locate, type Place } from '@boresight/base';
import type { Cursor } from '../cursor/cursor.ts';
import { kindOf } from '../cursor/kinds.ts';
import { plainPlace } from '../cursor/words.ts';
import { type Written, writtenIn } from './written.ts';

/** A class of a file. */
export interface OutlineEntry {
  readonly name: string;
  /** Such as `bone`, `element` or `control`. */
  readonly role: string | undefined;
  /** Such as `line`. */
  readonly type: string | undefined;
  readonly namePlace: Place;
  readonly wholePlace: Place;
  readonly children: readonly OutlineEntry[];
}

export function outlineOf(cursor: Cursor): OutlineEntry[] {
  function entryOf({ statement, holder, members }: Written): OutlineEntry | [] {
    if (statement.kind !== 'class' || !statement.body) return [];
    const location = locate(statement);
    if (location.file !== cursor.file) return [];
    const { source, keywordStart, bodyEnd, name } = statement;
    const children = members.flatMap(entryOf);
    const ends = [
      location,
      source.locate(keywordStart!, keywordStart! + 1),
      ...(bodyEnd ? [source.locate(bodyEnd - 1, bodyEnd)] : []),
      ...children.map(({ wholePlace }) => wholePlace),
    ].filter(({ file }) => file === cursor.file);
    const start = ends.reduce((least, { offset }) => Math.min(least, offset), location.offset);
    const end = ends.reduce((most, { offset, length }) => Math.max(most, offset + length), 0);
    const configClass = holder.child(name);
    const kind = configClass && kindOf(configClass);
    const places = { namePlace: plainPlace(location), wholePlace: cursor.place(start, end) };
    return { name, role: kind?.role, type: kind?.name, ...places, children };
  }
  return writtenIn(cursor).flatMap(entryOf);
}
