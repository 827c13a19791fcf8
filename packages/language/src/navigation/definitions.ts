import { locate, type Place } from '@boresight/base';
import { type ConfigClass, placeOfMacro, STRINGTABLE_KEY } from '@boresight/config';
import type { Workspace } from '@boresight/workspace';
import { directivesAround } from '../cursor/configs.ts';
import type { Cursor } from '../cursor/cursor.ts';
import { valueRowAt } from '../cursor/kinds.ts';
import type { Spot } from '../cursor/spot.ts';
import { uniquePlaces } from '../cursor/words.ts';
import { boneAt } from './bones.ts';

export function definitionsAt(cursor: Cursor): Place[] {
  const included = includedAt(cursor);
  if (included.length > 0) return uniquePlaces(included);
  const { macro } = cursor;
  if (macro) return [placeOfMacro(macro) ?? []].flat();
  const spots = cursor.spots().filter(({ kind }) => kind === 'text' || kind === 'macro');
  return uniquePlaces(spots.flatMap((spot) => targetsOf(spot, cursor.project.workspace)));
}

function includedAt({ project, file, text, lineBefore, wordStart }: Cursor): Place[] {
  const [line = ''] = text.slice(wordStart - lineBefore.length).split('\n', 1);
  const written = /^\s*#\s*include\s*["<]([^">]+)/.exec(line)?.[1];
  return (directivesAround(project.workspace, file)?.includes ?? [])
    .filter(({ from, path }) => from === file && path === written)
    .map((include) => ({ file: include.file, line: 1, column: 1, offset: 0, length: 0 }));
}

function targetsOf(spot: Spot, workspace: Workspace): Place[] {
  const { part } = spot;
  const text = part.is === 'value' ? String(part.scalar?.value) : '';
  if (STRINGTABLE_KEY.test(text)) {
    const key = text.slice(1).toLowerCase();
    return workspace.stringKeys().flatMap(({ id, place }) => (id.toLowerCase() === key ? place : []));
  }
  const target = classAt(spot);
  return target ? [locate(target)] : [];
}

function classAt(spot: Spot): ConfigClass | undefined {
  const { part, holder, word } = spot;
  if (part.is === 'parent-name') return definedOr(part.named?.parent);
  if (part.is === 'class-name') return definedOr(part.named);
  return valueRowAt(spot)?.type === 'names' ? holder.child(word) : boneAt(spot);
}

/** `class Name;` stands for an inherited class, where that is loaded. */
const definedOr = (found: ConfigClass | undefined): ConfigClass | undefined =>
  found && !found.isDefined ? (definedOr(found.parent) ?? found) : found;
