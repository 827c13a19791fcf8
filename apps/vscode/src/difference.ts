export const withLineEnds = (text: string, lineEnd: string): string => text.replace(/\r?\n/g, lineEnd);

/** The one stretch of `before` to replace, so that the cursor and the folds elsewhere stay. */
export function differenceOf(
  before: string,
  after: string,
): { start: number; end: number; inserted: string } {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let kept = 0;
  while (kept < shorter - start && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  // An editor has no position inside a CRLF or a surrogate pair.
  const isInsidePair = (offset: number): boolean =>
    /^(?:\r\n|[\ud800-\udbff].)$/s.test(before.slice(offset - 1, offset + 1));
  if (isInsidePair(start)) start--;
  if (isInsidePair(before.length - kept)) kept--;
  return { start, end: before.length - kept, inserted: after.slice(start, after.length - kept) };
}
