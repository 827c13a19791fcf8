import { type Location, type Place, suggest } from '@boresight/base';
import type { Headers } from '@boresight/config';
import type { Workspace } from '@boresight/workspace';
import { LOAD_HEADER, type Unknown } from './unknown.ts';

/** A word that was left as it is written, and that a macro may have been meant to replace. */
export interface Word {
  readonly name: string;
  readonly isCall: boolean;
}

const STRING = /"[^"\n]*"/g;
const REST_OF_WORD = /\w*\(?/y;
const WORD = /\b([A-Za-z_]\w*)(\s*\()?/g;
/** `HUD_X` or `PosX0`, but not a source such as `speed` or `altitudeAGL`. */
const NAMED_LIKE_MACRO = /^_?[A-Z]|_[A-Z]/;

export const INCLUDING_CONFIG: Unknown = {
  what: 'the config that includes this file, which is not loaded',
  remedy: 'To be sure, open that config.',
};

/**
 * The words at a place that may be macros. A call has many arguments, so only those count that `said` repeats
 * or, without it, that stand in the value of the statement there.
 */
export function wordsAt(location: Location, said: string | undefined, workspace: Workspace): Word[] {
  function textAt({ file, offset, length }: Place): string {
    const text = workspace.sourceText(file) ?? '';
    // A place may end inside a word, or just before a call's bracket.
    REST_OF_WORD.lastIndex = offset + length;
    return text.slice(offset, offset + length) + (REST_OF_WORD.exec(text)?.[0] ?? '');
  }
  // No macro expands inside double quotes.
  const written = [location, ...location.macros].map((place) => textAt(place).replace(STRING, '')).join(';');
  const named = new Set((said ?? written.slice(written.indexOf('=') + 1)).match(/\w+/g));
  const words = [...written.matchAll(WORD)]
    .map(([, name, bracket]) => ({ name: name!, isCall: bracket !== undefined }))
    .filter(({ name, isCall }) => !name.startsWith('__') && (isCall || NAMED_LIKE_MACRO.test(name)));
  return words.filter(({ name }) => named.has(name) || name === written);
}

/** The header of a config that may define this word. */
export function headerDefining({ name, isCall }: Word, { missing, standIns }: Headers): Unknown | undefined {
  const [first] = missing;
  if (first)
    return {
      what: `the header ${first.path}, which is not loaded and may define ${name}`,
      remedy: LOAD_HEADER,
    };
  // A stand-in holds the macros that are most used. The rest take arguments, or share their prefixes.
  const prefix = `${name.split('_', 1)[0]}_`;
  const fitting = [...standIns].find(([, names]) => [...names].some((known) => known.startsWith(prefix)));
  const [path] = fitting ?? (isCall ? [...standIns][0] : undefined) ?? [];
  if (path === undefined) return undefined;
  return { what: `the header ${path}, whose stand-in may lack ${name}`, remedy: LOAD_HEADER };
}

/** Whether the config defines it, or it is plainly a slip for one of the config's own macros. */
export function isAccountedFor({ name }: Word, { macros, standIns }: Headers): boolean {
  if (macros.has(name) || [...standIns.values()].some((names) => names.has(name))) return true;
  const family = /^([^_]+_){3}/.exec(name)?.[0];
  if (family && [...macros].some((own) => own.startsWith(family))) return true;
  // `ARR_3` is no slip for `ARR_2`, nor `GRID_H` for `GRID_W`.
  const meant = suggest(name, macros);
  return meant !== undefined && stemOf(meant) !== stemOf(name);
}

const stemOf = (name: string): string => name.replace(/(_[^_]|\d+)$/, '');
