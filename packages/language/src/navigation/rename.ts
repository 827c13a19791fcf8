import type { Place, TextEdit } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { baseName, isInside } from '@boresight/workspace';
import { type Cursor, cursorAt } from '../cursor/cursor.ts';
import type { Spot } from '../cursor/spot.ts';
import { textAt, uniquePlaces } from '../cursor/words.ts';
import { CannotEdit } from '../edits/cannot-edit.ts';
import { boneAt, mentionsOf } from './bones.ts';

const NAME = /^[A-Za-z_]\w*$/;

function boneUnder(cursor: Cursor): ConfigClass {
  const bone = cursor.spots().map(boneAt).find(Boolean);
  if (!bone) throw new CannotEdit('Only a bone can be renamed.');
  if (bone.name.toLowerCase() !== cursor.word.toLowerCase())
    throw new CannotEdit(`A macro makes the name ${bone.name} of this. Rename it where it is written out.`);
  return bone;
}

export function renamableAt(cursor: Cursor): Place {
  boneUnder(cursor);
  return cursor.wordPlace;
}

export function rename(cursor: Cursor, name: string): TextEdit[] {
  const bone = boneUnder(cursor);
  if (!NAME.test(name))
    throw new CannotEdit('A name has only letters, digits and _, and starts with no digit.');
  const { drawings, declarations, uses } = mentionsOf(cursor.project, bone);
  const isNew = name.toLowerCase() !== bone.name.toLowerCase();
  const clash = isNew && drawings.find((drawing) => drawing.child('Bones')?.child(name));
  if (clash) throw new CannotEdit(`${clash.name || 'This display'} already has a bone called ${name}.`);
  return uniquePlaces([...declarations, ...uses]).map((place) => {
    const objection = objectionTo(cursorAt(cursor.project, place), place, bone.name, name);
    if (objection) throw new CannotEdit(`At ${baseName(place.file)}:${place.line}, ${objection}.`);
    return { file: place.file, offset: place.offset, length: place.length, text: name };
  });
}

function objectionTo(there: Cursor, place: Place, old: string, name: string): string | undefined {
  const { workspace } = there.project;
  if (!isInside(workspace.root, place.file) || there.text === '')
    return 'the bone is named outside the project';
  if (textAt(workspace, place).toLowerCase() !== old.toLowerCase()) return 'a macro puts the name together';
  if (there.macros.has(name)) return `${name} is a macro`;
  return there.spots().some(changesMore) ? 'a macro uses the name for something else too' : undefined;
}

/** The names of elements mean nothing, so a macro may well derive them from the bone's. */
const changesMore = (spot: Spot): boolean =>
  spot.part.is === 'value' && boneAt(spot)?.name.toLowerCase() !== spot.word.toLowerCase();
