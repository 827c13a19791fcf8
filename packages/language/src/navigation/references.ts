import type { Place } from '@boresight/base';
import type { Cursor } from '../cursor/cursor.ts';
import type { Spot } from '../cursor/spot.ts';
import { uniquePlaces } from '../cursor/words.ts';
import { boneAt, mentionsOf } from './bones.ts';
import { writersOf } from './slot-writers.ts';
import { readersOf, slotAt } from './slots.ts';

export function referencesAt(cursor: Cursor, withDeclarations: boolean): Place[] {
  const { project } = cursor;
  const spots = spotsOfUses(cursor);
  const bone = spots.map(boneAt).find(Boolean);
  if (bone) {
    const { declarations, uses } = mentionsOf(project, bone);
    return uniquePlaces(withDeclarations ? [...declarations, ...uses] : uses);
  }
  // One page in two displays may read a different slot in each.
  const slots = spots.flatMap((spot) => slotAt(spot) ?? []);
  return slots.length > 0 ? uniquePlaces([...readersOf(project, slots), ...writersOf(project, slots)]) : [];
}

/** The name in a `#define` stands for where the macro is used. */
function spotsOfUses(cursor: Cursor): Spot[] {
  const { macro } = cursor;
  const isDefinition =
    macro?.source.file === cursor.file && cursor.spots().every(({ kind }) => kind === 'dropped');
  if (!isDefinition) return cursor.spots();
  return cursor.spotsAt(macro.bodyStart).map((spot) => ({ ...spot, kind: 'macro', macro }));
}
