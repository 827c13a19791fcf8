import { wordAround } from '../cursor/words.ts';

/**
 * Typing a word does not change what belongs there, so an earlier version of the project can complete it, which
 * spares a load. Gives where the word starts, if it is all that the two texts differ in.
 */
export function offsetBeforeTyping(earlier: string, text: string, offset: number): number | undefined {
  const now = wordAround(text, offset);
  const then = wordAround(earlier, now.start);
  const isSameAround =
    !/\d/.test(text[now.start] ?? '') &&
    then.start === now.start &&
    earlier.slice(0, then.start) === text.slice(0, now.start) &&
    earlier.slice(then.end) === text.slice(now.end);
  return isSameAround ? now.start : undefined;
}
