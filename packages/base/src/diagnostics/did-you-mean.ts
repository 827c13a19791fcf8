import { suggest } from '../text/suggest.ts';
import type { Correction } from './diagnostic.ts';

/** The parts of a diagnostic that tell how to mend it. */
export interface Advice {
  readonly help: string;
  readonly correction?: Correction;
}

/** Without what tells the members of a series apart, as in `Pylon2`, `HUD_L` or `GunL`. */
const stemOf = (name: string): string =>
  name.replace(/\d+|(?<=^|_)[a-z](?=$|_)|(?<=_[A-Z])[A-Z]$/gi, '').replace(/(?<=[a-z])[A-Z]$/, '');

/** Names the candidate that `word` is a slip for, if there is one. */
export function didYouMean(word: string, candidates: Iterable<string>): Advice | undefined {
  const written = word.trim();
  const names = [...candidates];
  const meant = suggest(written, names);
  if (!meant) return undefined;
  // The first of equals wins, so a rival shows when the order is turned round.
  const hasRival = suggest(written, names.reverse())?.toLowerCase() !== meant.toLowerCase();
  const isSibling = stemOf(written).toLowerCase() === stemOf(meant).toLowerCase();
  return { help: `Did you mean ${meant}?`, correction: { written, meant, isSure: !hasRival && !isSibling } };
}
