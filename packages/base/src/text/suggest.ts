import { distance } from 'fastest-levenshtein';

const MAX_EDITS = 3;

/** The candidate that `word` is most likely a slip for, ignoring case. The first of equals wins. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  // One edit in three letters: any two short names are only a few edits apart.
  let allowed = Math.min(Math.floor(typed.length / 3), MAX_EDITS);
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) > allowed) continue;
    const edits = countEdits(typed, candidate.toLowerCase());
    if (edits > allowed) continue;
    best = candidate;
    allowed = edits - 1;
  }
  return best;
}

/** Two neighbours swapped, as in `lien`, are one slip, though Levenshtein counts two. */
function countEdits(typed: string, candidate: string): number {
  const edits = distance(typed, candidate);
  if (edits !== 2) return edits;
  let at = 0;
  while (typed[at] === candidate[at]) at++;
  const swapped = typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2);
  return swapped === candidate ? 1 : 2;
}
