import { fileStems } from '@boresight/project';
import { hashOf } from '../hash.ts';

/** With a folder and an extension, two of these stay well within the 260 characters that Windows allows. */
const LONGEST_STEM = 64;
const HASH_DIGITS = 8;

interface Named {
  readonly name: string;
  readonly file: string;
}

export const caseName = (display: string, page: string, flight?: string): string =>
  `${display.replace(/^CfgVehicles\//i, '')}: ${page}${flight ? ` (${flight})` : ''}`;

/** Such as `HUD: Gun` for `Jet/MFD/HUD: Gun/Funnel (dive)`. A listed case is a page of its own. */
export function topPageOf({ name, file }: Named): string {
  const match = folderOf({ file }) && /([^/]*: [^/]*?)(\/|( \(\w+\))*$)/.exec(name);
  return match ? match[1]! : name;
}

/** In lower case. It stands for a display, and is empty for a listed case. */
export const folderOf = ({ file }: Pick<Named, 'file'>): string =>
  file.slice(0, Math.max(0, file.indexOf('/'))).toLowerCase();

/** Keeps both ends of a long name, which say the most. */
export function shortStems(names: readonly string[]): string[] {
  const half = (LONGEST_STEM - HASH_DIGITS - 2) / 2;
  return fileStems(names).map((stem, at) =>
    stem.length <= LONGEST_STEM
      ? stem
      : `${stem.slice(0, half)}~${hashOf(names[at]!).slice(0, HASH_DIGITS)}~${stem.slice(-half)}`,
  );
}
